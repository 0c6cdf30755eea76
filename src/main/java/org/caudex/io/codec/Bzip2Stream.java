package org.caudex.io.codec;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Reads bzip2 streams that follow each other, and steps over the zeros with which tapes and transfers pad them. */
final class Bzip2Stream extends BulkInputStream {
    private final InputStream source;
    private InputStream member;
    private boolean ended;

    Bzip2Stream(InputStream compressed) throws IOException {
        source = new BufferedInputStream(compressed);
        member = new BZip2CompressorInputStream(source, false);
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
        while (!ended) {
            int count = member.read(target, offset, length);
            if (count >= 0) {
                return count;
            }
            ended = !skipPadding();
            if (!ended) {
                member = new BZip2CompressorInputStream(source, false);
            }
        }
        return -1;
    }

    /** Returns whether anything follows. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            source.mark(1);
            next = source.read();
        } while (next == 0);
        source.reset();
        return next > 0;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
