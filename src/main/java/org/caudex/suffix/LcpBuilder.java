package org.caudex.suffix;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.caudex.sequence.Text;
import org.caudex.support.KeySorter;

/**
 * Computes the {@link LcpArray} from blocks of a suffix array, in any order and with no inverse array.
 *
 * <p>Neighbours are compared for at most 255 letters, and to the end only where the value is irreducible. Those values
 * sum to at most 2n log n (Kärkkäinen, Manzini and Puglisi 2009), and a step compares a machine word, so the time is
 * linear for every n that a position can hold.
 */
final class LcpBuilder {
    private final Text text;
    private final int letterShift;
    /** Each {@link KeySorter} entry has a position as its key, and the LCP value there as its payload. */
    private final LongArrayList irreducible = new LongArrayList();

    LcpBuilder(Text text) {
        this.text = text;
        letterShift = Integer.numberOfTrailingZeros(text.bitsPerLetter());
    }

    /** Makes each LCP byte the key of its entry. */
    void add(SuffixBlock block, long[] entries, int from) {
        int open = compareKnown(block, entries, from);
        text.gatherWords(block.further, 2 * open, block.furtherWords, block.furtherLengths);
        for (int i = 0; i < open; i++) {
            int slot = block.openSlots[i];
            int more = shared(block.furtherWords, block.furtherLengths, 2 * i);
            int value = more < Long.SIZE >> letterShift
                    ? block.known + more
                    : compareFurther(block.suffixes[slot], block.suffixes[slot + 1]);
            entries[from + slot] = KeySorter.entry(value, block.suffixes[slot + 1]);
        }
    }

    /** Lists the pairs that agree in all that the block knows, so that their next words are fetched together. */
    private int compareKnown(SuffixBlock block, long[] entries, int from) {
        int open = 0;
        for (int slot = 0; slot < block.size; slot++) {
            int value = shared(block.words, block.lengths, slot);
            entries[from + slot] = KeySorter.entry(value, block.suffixes[slot + 1]);
            block.openSlots[open] = slot;
            block.further[2 * open] = block.suffixes[slot] + block.known;
            block.further[2 * open + 1] = block.suffixes[slot + 1] + block.known;
            open += (block.known - 1 - value) >>> 31;
        }
        return open;
    }

    /** Returns how many letters the word at an index shares with the next word. */
    private int shared(long[] words, int[] lengths, int index) {
        int letters = Long.numberOfLeadingZeros(words[index] ^ words[index + 1]) >> letterShift;
        return Math.min(letters, Math.min(lengths[index], lengths[index + 1]));
    }

    private int compareFurther(long previous, long suffix) {
        int shared = text.commonPrefix(previous, suffix, LcpArray.LONG_VALUE);
        if (shared == LcpArray.LONG_VALUE) {
            int before = text.codeBefore(suffix);
            if (before < 0 || before != text.codeBefore(previous)) {
                addIrreducible(suffix, text.commonPrefix(previous, suffix, Integer.MAX_VALUE));
            }
        }
        return shared;
    }

    private synchronized void addIrreducible(long suffix, int value) {
        irreducible.add(KeySorter.entry(suffix, value));
    }

    synchronized LcpArray.LongValues longValues() {
        long[] entries = irreducible.elements();
        int[] starts = new int[irreducible.size()];
        int[] values = new int[starts.length];
        new KeySorter().sort(entries, 0, starts.length);
        for (int i = 0; i < starts.length; i++) {
            starts[i] = (int) KeySorter.key(entries[i]);
            values[i] = (int) entries[i];
        }
        return new LcpArray.LongValues(starts, values);
    }
}
