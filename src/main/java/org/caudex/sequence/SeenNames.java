package org.caudex.sequence;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Notices the first name that comes twice in a stream of records. It compares only 64-bit hashes, which is sure enough
 * for a warning but not for an error.
 */
public final class SeenNames {
    /** No name has this hash. It marks an empty slot, and {@link #firstRepeat} skips it. */
    public static final long NO_NAME = 0;

    /** No more names are stored, to bound the memory on a read set. Later names are still compared with them. */
    private static final int MAX_NAMES = 1 << 19;

    private static final long FNV_OFFSET = 0xCBF2_9CE4_8422_2325L;
    private static final long FNV_PRIME = 0x100_0000_01B3L;

    /** The table grows by this factor, so that it is seldom copied. */
    private static final int GROWTH = 32;

    /** A hash table with linear probing, at most half full. */
    private long[] slots = new long[2 * MAX_NAMES / GROWTH / GROWTH];

    private long[] fetched = {};
    private int size;
    private boolean repeated;

    public static long hash(byte[] bytes, int from, int to) {
        long hash = FNV_OFFSET;
        for (int i = from; i < to; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * FNV_PRIME;
        }
        return hash == NO_NAME ? FNV_OFFSET : hash;
    }

    /** Returns true at most once, for the first name that has been given before. */
    public boolean isFirstRepeat(byte[] bytes, int from, int to) {
        return firstRepeat(new long[] {hash(bytes, from, to)}, 1) == 0;
    }

    /** Takes the hashes of the next names. Returns the index of the stream's first repeat if it is here, else -1. */
    public int firstRepeat(long[] hashes, int count) {
        if (repeated) {
            return -1;
        }
        // Fetching all slots in one short loop lets the cache misses overlap.
        fetched = LongArrays.grow(fetched, count);
        for (int i = 0; i < count; i++) {
            fetched[i] = slots[homeSlot(hashes[i])];
        }
        for (int i = 0; i < count; i++) {
            if (hashes[i] != NO_NAME && (fetched[i] == hashes[i] || !add(hashes[i]))) {
                repeated = true;
                return i;
            }
        }
        return -1;
    }

    private int homeSlot(long hash) {
        return (int) HashCommon.mix(hash) & (slots.length - 1);
    }

    /** Returns the slot that holds a hash, or else the empty one where it belongs. */
    private int slotOf(long hash) {
        int slot = homeSlot(hash);
        while (slots[slot] != NO_NAME && slots[slot] != hash) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** Returns whether the hash is new, and stores it if there is room. */
    private boolean add(long hash) {
        int slot = slotOf(hash);
        boolean isNew = slots[slot] == NO_NAME;
        if (isNew && size < MAX_NAMES) {
            slots[slot] = hash;
            if (2 * ++size > slots.length) {
                grow();
            }
        }
        return isNew;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[GROWTH * old.length];
        for (long hash : old) {
            if (hash != NO_NAME) {
                slots[slotOf(hash)] = hash;
            }
        }
    }
}
