package org.caudex.io.codec;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Notes where the members of a {@link Bgzf} output start, for an index of it. A virtual offset is a member's place in
 * the file, shifted up by 16 bits, plus an offset into its content.
 */
public final class VirtualOffsets {
    /** The start of each member written, and then of the next one. */
    private final LongArrayList memberStarts = LongArrayList.of(0);

    /** Passes on compressed blocks, each of which must come in one call. */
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

    /** The virtual offset that follows so many bytes of content, all of which have been compressed and written. */
    public long of(long contentOffset) {
        long member = memberStarts.getLong((int) (contentOffset / Bgzf.MEMBER_CONTENT));
        return member << Short.SIZE | contentOffset % Bgzf.MEMBER_CONTENT;
    }
}
