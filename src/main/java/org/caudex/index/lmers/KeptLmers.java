package org.caudex.index.lmers;

import java.util.Arrays;

/** The distinct l-mers of one crowded minimizer, numbered in the order of their arrival and found by their hashes. */
final class KeptLmers {
    static final int ABSENT = -1;

    private static final int SLOTS_PER_LMER = 4;
    private static final int MAX_FIRST_SLOTS = 1 << 13;

    private long[] hashes = new long[1 << 8];
    private long[] positions = new long[hashes.length];
    private int[] masks = new int[hashes.length];
    private int size;
    /** This is a hash table of the l-mers' numbers, of which only the first {@code slotCount} slots are in use. */
    private int[] slots = new int[0];

    private int slotCount;

    void clear(long expectedSize) {
        size = 0;
        emptySlots((int) Long.highestOneBit(Math.min(MAX_FIRST_SLOTS, 2 * SLOTS_PER_LMER * expectedSize)));
    }

    private void emptySlots(int count) {
        slotCount = count;
        slots = slots.length < count ? new int[count] : slots;
        Arrays.fill(slots, 0, count, ABSENT);
    }

    int size() {
        return size;
    }

    /** Returns the latest l-mer with this hash, or {@link #ABSENT}. */
    int find(long hash) {
        return slots[slotOf(hash)];
    }

    private int slotOf(long hash) {
        int slot = (int) (hash >>> Integer.SIZE) & slotCount - 1;
        while (slots[slot] != ABSENT && hashes[slots[slot]] != hash) {
            slot = slot + 1 & slotCount - 1;
        }
        return slot;
    }

    /** Returns the new l-mer's number. Its mask is empty. */
    int add(long hash, long position) {
        if (size == hashes.length || size >= slotCount / SLOTS_PER_LMER) {
            makeRoom();
        }
        hashes[size] = hash;
        positions[size] = position;
        masks[size] = 0;
        slots[slotOf(hash)] = size;
        return size++;
    }

    private void makeRoom() {
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
            positions = Arrays.copyOf(positions, 2 * size);
            masks = Arrays.copyOf(masks, 2 * size);
        }
        if (size >= slotCount / SLOTS_PER_LMER) {
            emptySlots(Math.multiplyExact(2, slotCount));
            for (int lmer = 0; lmer < size; lmer++) {
                slots[slotOf(hashes[lmer])] = lmer;
            }
        }
    }

    void addToMask(int lmer, int bits) {
        masks[lmer] |= bits;
    }

    long hash(int lmer) {
        return hashes[lmer];
    }

    long position(int lmer) {
        return positions[lmer];
    }

    int mask(int lmer) {
        return masks[lmer];
    }
}
