package org.caudex.io.codec;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Notes where the members of a {@link Bgzf} output start, for an index of it. A virtual offset is a member's place in
 * the file, shifted up by 16 bits, plus an offset into its content.
 */
public final class VirtualOffsets {
    /** This has the start of each member that was written, and then that of the next one. */
    private final LongArrayList memberStarts = LongArrayList.of(0);

    /** Returns a stream that passes compressed blocks on and notes their members. Each block must come in one call. */
    public OutputStream watching(OutputStream target) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                throw new IllegalStateException("a BGZF member must be written whole");
            }

            @Override
            public void write(byte[] members, int offset, int length) throws IOException {
                for (int at = offset; at < offset + length; at += Bgzf.memberSize(members, at)) {
                    memberStarts.add(memberStarts.getLong(memberStarts.size() - 1) + Bgzf.memberSize(members, at));
                }
                target.write(members, offset, length);
            }
        };
    }

    /** Returns the virtual offset after so many bytes of content, all of which must have been written. */
    public long of(long contentOffset) {
        long member = memberStarts.getLong((int) (contentOffset / Bgzf.MEMBER_CONTENT));
        return member << Short.SIZE | contentOffset % Bgzf.MEMBER_CONTENT;
    }
}
