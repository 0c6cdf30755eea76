package org.caudex.io.codec;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that only has to say how it fills an array. */
public abstract class BulkInputStream extends InputStream {
    /** Reads at least one byte, or returns -1 at the end. The length is at least 1. */
    protected abstract int readSome(byte[] target, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] target, int offset, int length) throws IOException {
        return length == 0 ? 0 : readSome(target, offset, length);
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
