package org.caudex.sequence;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Notices the first name that comes twice in a stream of records. It compares only 64-bit hashes, which is sure enough
 * for a warning but not for an error.
 */
public final class SeenNames {
    /** No more names are stored, to bound the memory on a read set. Later names are still compared with them. */
    private static final int MAX_NAMES = 1 << 19;

    private static final long FNV_OFFSET = 0xCBF2_9CE4_8422_2325L;
    private static final long FNV_PRIME = 0x100_0000_01B3L;

    private final LongOpenHashSet hashes = new LongOpenHashSet();
    private boolean repeated;

    /** Returns true at most once, for the first name that has been given before. */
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
