package org.caudex.suffix;

import java.util.Arrays;

/**
 * The DC3 suffix sorter (Kärkkäinen, Sanders and Burkhardt 2006), in linear time for any integer alphabet. The suffixes
 * that start at 0 or 1 mod 3 are the sample: named by their first three symbols, they form a text of two thirds the
 * length, which is sorted by recursion. The rest follow from them by one radix pass, and the two are merged.
 *
 * <p>Every level sorts its sample in the tail of the result, and all levels share two work arrays. Only the names are
 * allocated anew, so the peak beside text and result is three ints a symbol.
 */
public final class Dc3 {
    /** The text, the result and the work arrays take this much together. */
    public static final int BYTES_PER_SYMBOL = 5 * Integer.BYTES;

    private final int[] suffixes;
    private final int[] rest;
    private int[] counts = new int[0];

    private Dc3(int length) {
        suffixes = new int[length];
        rest = new int[length / 3];
    }

    /**
     * Sorts the suffixes of a text whose symbols are 0 to {@code alphabetSize - 1}; a prefix sorts before its string.
     */
    public static int[] sort(int[] text, int alphabetSize) {
        Dc3 sorter = new Dc3(text.length);
        if (text.length > 0) {
            sorter.new Level(text, alphabetSize).sort();
        }
        return sorter.suffixes;
    }

    /** A level of the recursion. It leaves its text's suffix array in the tail of {@code suffixes}. */
    private final class Level {
        private final int[] text;
        private final int alphabetSize;
        /** Position 0 mod 3 counts up to and including the text's end, so that its names end with a unique one. */
        private final int firstClassSize;
        /** A name, later the rank, of each sample position: those at 0 mod 3, then those at 1 mod 3. */
        private final int[] names;

        private final int sampleStart;

        Level(int[] text, int alphabetSize) {
            this.text = text;
            this.alphabetSize = alphabetSize;
            firstClassSize = text.length / 3 + 1;
            names = new int[firstClassSize + (text.length + 1) / 3];
            sampleStart = suffixes.length - names.length;
        }

        void sort() {
            sortSampleByTriples();
            int distinct = nameTriples();
            if (distinct < names.length) {
                new Level(names, distinct).sort();
                adoptOrderOfNames();
            }
            sortRest();
            merge();
        }

        /** Returns one more than the symbol at a position, and 0 past the end. */
        private int symbol(int position) {
            return position < text.length ? text[position] + 1 : 0;
        }

        private int slotOf(int position) {
            return position / 3 + (position % 3 == 0 ? 0 : firstClassSize);
        }

        private int positionOf(int slot) {
            return slot < firstClassSize ? 3 * slot : 3 * (slot - firstClassSize) + 1;
        }

        private int rank(int samplePosition) {
            return samplePosition < text.length ? names[slotOf(samplePosition)] : -1;
        }

        private void sortSampleByTriples() {
            Arrays.setAll(names, this::positionOf);
            radixPass(names, 0, suffixes, sampleStart, 2);
            radixPass(suffixes, sampleStart, names, 0, 1);
            radixPass(names, 0, suffixes, sampleStart, 0);
        }

        private void radixPass(int[] source, int from, int[] target, int targetFrom, int offset) {
            clearCounts();
            for (int slot = 0; slot < names.length; slot++) {
                counts[symbol(positionOf(slot) + offset)]++;
            }
            turnCountsIntoStarts(targetFrom);
            for (int i = from; i < from + names.length; i++) {
                target[counts[symbol(source[i] + offset)]++] = source[i];
            }
        }

        private void clearCounts() {
            if (counts.length <= alphabetSize) {
                counts = new int[alphabetSize + 1];
            }
            Arrays.fill(counts, 0, alphabetSize + 1, 0);
        }

        private void turnCountsIntoStarts(int first) {
            int start = first;
            for (int symbol = 0; symbol <= alphabetSize; symbol++) {
                int count = counts[symbol];
                counts[symbol] = start;
                start += count;
            }
        }

        private int nameTriples() {
            int name = -1;
            for (int i = sampleStart; i < suffixes.length; i++) {
                if (i == sampleStart || !sameTriple(suffixes[i - 1], suffixes[i])) {
                    name++;
                }
                names[slotOf(suffixes[i])] = name;
            }
            return name + 1;
        }

        private boolean sameTriple(int a, int b) {
            return symbol(a) == symbol(b) && symbol(a + 1) == symbol(b + 1) && symbol(a + 2) == symbol(b + 2);
        }

        private void adoptOrderOfNames() {
            for (int i = sampleStart; i < suffixes.length; i++) {
                names[suffixes[i]] = i - sampleStart;
                suffixes[i] = positionOf(suffixes[i]);
            }
        }

        /** A suffix at 2 mod 3 is one symbol and then a sample suffix, and those are in order already. */
        private void sortRest() {
            clearCounts();
            for (int position = 2; position < text.length; position += 3) {
                counts[symbol(position)]++;
            }
            turnCountsIntoStarts(0);
            for (int i = sampleStart; i < suffixes.length; i++) {
                int position = suffixes[i];
                if (position > 0 && position % 3 == 0) {
                    rest[counts[symbol(position - 1)]++] = position - 1;
                }
            }
        }

        /** Writing stays behind the unread sample, which is already in place once the rest is used up. */
        private void merge() {
            int restSize = text.length / 3;
            int out = suffixes.length - text.length;
            int sample = out + restSize;
            for (int taken = 0; taken < restSize; ) {
                if (sample < suffixes.length && precedes(suffixes[sample], rest[taken])) {
                    suffixes[out++] = suffixes[sample++];
                } else {
                    suffixes[out++] = rest[taken++];
                }
            }
        }

        private boolean precedes(int sample, int other) {
            if (text[sample] != text[other]) {
                return text[sample] < text[other];
            }
            if (sample % 3 == 0) {
                return rank(sample + 1) < rank(other + 1);
            }
            int order = symbol(sample + 1) - symbol(other + 1);
            return order != 0 ? order < 0 : rank(sample + 2) < rank(other + 2);
        }
    }
}
