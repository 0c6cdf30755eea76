package org.caudex.tree;

import org.caudex.CaudexException;
import org.caudex.Occurrence;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Text;
import org.caudex.support.Quantities;

/** The text under a tree, finished or growing. */
interface Letters {
    /** The code of a terminator, which equals nothing. */
    int END = -1;

    /** A text is limited to this size, because {@link InnerNodes} has 29 bits for a position or a row. */
    int MAX_SIZE = 500_000_000;

    Alphabet alphabet();

    /** Returns the letter's code, or {@link #END} at the position after a run. */
    int code(int position);

    byte letter(int position);

    /** Returns the number of letters from a position to the end of its run, or to the end of a growing text. */
    int lettersFrom(int position);

    Occurrence occurrence(int position);

    static void requireFit(long size) {
        if (size > MAX_SIZE) {
            throw new CaudexException("a suffix tree holds at most " + Quantities.grouped(MAX_SIZE) + " letters");
        }
    }

    /** The letters of a finished text. */
    record Of(Text text) implements Letters {
        @Override
        public Alphabet alphabet() {
            return text.alphabet();
        }

        @Override
        public int code(int position) {
            return lettersFrom(position) > 0 ? text.code(position) : END;
        }

        @Override
        public byte letter(int position) {
            return text.letter(position);
        }

        @Override
        public int lettersFrom(int position) {
            return text.runs().lettersFrom(position);
        }

        @Override
        public Occurrence occurrence(int position) {
            int record = text.records().recordAt(position);
            return new Occurrence(record, (int) (position - text.records().start(record)));
        }
    }
}
