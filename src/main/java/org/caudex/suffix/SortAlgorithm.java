package org.caudex.suffix;

import org.caudex.CaudexException;
import org.caudex.concurrent.Workers;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;
import org.caudex.sequence.Text;
import org.caudex.support.IntArray;
import org.caudex.support.Quantities;

/**
 * The ways to a text's suffix array. All give the same one: the positions inside runs, where a suffix ends with its
 * run, a shorter one sorts first, and equal ones sort by position.
 */
public enum SortAlgorithm {
    /** The packed sorter for DNA, and DC3 for other alphabets. */
    AUTO,
    DC3,
    DOUBLING;

    /** The sorters over int arrays hold the text in one array. */
    public static final int MAX_SYMBOLS = 2_000_000_000;

    /** Sorts DNA, hands the array to the sink and fills the tables. The packed sorter holds a part of it at a time. */
    public void stream(PackedDna text, int maxPartSize, Workers workers, SuffixTables tables, SuffixSink sink) {
        if (this == AUTO) {
            new PackedSorter(text, maxPartSize, workers, tables, sink).sort();
        } else {
            workers.progress().begin("sorting", 0);
            tables.addAll(sortSymbols(text), workers, sink);
        }
    }

    /** Sorts any alphabet over an int array, on one thread. */
    public IntArray sortSymbols(Text text) {
        Runs runs = text.runs();
        if (text.size() > MAX_SYMBOLS) {
            throw new CaudexException("DC3 and doubling sort at most " + Quantities.grouped(MAX_SYMBOLS)
                    + " letters; DNA can go further with --algorithm auto");
        }
        int[] symbols = symbolsOf(text);
        int alphabetSize = 1 + runs.count() + text.alphabetSize();
        int[] sorted = this == DOUBLING ? PrefixDoubling.sort(symbols, alphabetSize) : Dc3.sort(symbols, alphabetSize);
        int size = (int) runs.letterCount();
        System.arraycopy(sorted, sorted.length - size, sorted, 0, size);
        return IntArray.wrap(sorted, size);
    }

    /** Each run ends with a symbol of its own, rising with position and below all letters; the rest of a gap is 0. */
    private static int[] symbolsOf(Text text) {
        Runs runs = text.runs();
        int[] symbols = new int[(int) text.size()];
        for (int run = 0; run < runs.count(); run++) {
            int end = (int) runs.end(run);
            for (int position = (int) runs.start(run); position < end; position++) {
                symbols[position] = 1 + runs.count() + text.code(position);
            }
            symbols[end] = 1 + run;
        }
        return symbols;
    }
}
