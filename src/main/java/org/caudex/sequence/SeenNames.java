package org.caudex.sequence;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** Notices the first name that comes twice in a stream of records. It holds 64-bit hashes, so it serves a warning. */
public final class SeenNames {
    /** Bounds the memory on a read set. Later names are still compared with these. */
    private static final int MAX_NAMES = 1 << 19;

    private static final long FNV_OFFSET = 0xCBF2_9CE4_8422_2325L;
    private static final long FNV_PRIME = 0x100_0000_01B3L;

    private final LongOpenHashSet hashes = new LongOpenHashSet();
    private boolean repeated;

    /** True at most once: for the first name that has been given before. */
    public boolean isFirstRepeat(byte[] bytes, int from, int to) {
        if (repeated) {
            return false;
        }
        long hash = FNV_OFFSET;
        for (int i = from; i < to; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * FNV_PRIME;
        }
        repeated = hashes.size() < MAX_NAMES ? !hashes.add(hash) : hashes.contains(hash);
        return repeated;
    }
}
