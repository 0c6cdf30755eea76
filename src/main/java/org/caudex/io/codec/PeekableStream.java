package org.caudex.io.codec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * A stream whose first bytes can be looked at before it is read, so that a pipe's content can be told without seeking.
 */
public final class PeekableStream extends BulkInputStream {
    private static final int MAX_PEEK = 1 << 12;

    private final InputStream source;
    private final byte[] head = new byte[MAX_PEEK];
    private int size;
    private int position;
    private boolean ended;

    public PeekableStream(InputStream source) {
        this.source = source;
    }

    /** Returns as many of the first bytes as asked for, or all that there are, one char each. */
    public String head(int length) throws IOException {
        while (size < length && !ended) {
            int count = source.read(head, size, head.length - size);
            ended = count < 0;
            size += Math.max(0, count);
        }
        return new String(head, 0, Math.min(length, size), StandardCharsets.ISO_8859_1);
    }

    boolean startsWith(String bytes) throws IOException {
        return head(bytes.length()).equals(bytes);
    }

    @Override
    protected int readSome(byte[] target, int offset, int length) throws IOException {
        if (position == size) {
            return ended ? -1 : source.read(target, offset, length);
        }
        int count = Math.min(length, size - position);
        System.arraycopy(head, position, target, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return position < size || ended ? size - position : source.available();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
