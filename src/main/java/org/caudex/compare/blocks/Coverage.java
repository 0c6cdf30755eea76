package org.caudex.compare.blocks;

/** Counts the positions that lie in any of some stretches, at a bit a position in the pages that they touch. */
final class Coverage {
    private static final int PAGE_WORDS = 1 << 12;

    private final long[][] pages;
    private final int pageWords;
    private long count;

    Coverage(long size) {
        int words = (int) (size / Long.SIZE) + 1;
        pages = new long[words / PAGE_WORDS + 1][];
        pageWords = Math.min(PAGE_WORDS, words);
    }

    void add(long from, long to) {
        int last = (int) (to / Long.SIZE);
        long bits = -1L << from;
        for (int word = (int) (from / Long.SIZE); word < last; word++) {
            set(word, bits);
            bits = -1L;
        }
        set(last, bits & ~(-1L << to));
    }

    private void set(int word, long bits) {
        if (pages[word / PAGE_WORDS] == null) {
            pages[word / PAGE_WORDS] = new long[pageWords];
        }
        long[] page = pages[word / PAGE_WORDS];
        count += Long.bitCount(bits & ~page[word % PAGE_WORDS]);
        page[word % PAGE_WORDS] |= bits;
    }

    long count() {
        return count;
    }
}
