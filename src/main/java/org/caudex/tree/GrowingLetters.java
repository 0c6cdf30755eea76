package org.caudex.tree;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.caudex.Occurrence;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Bases;

/** Records that are appended a letter at a time. One position follows each, as in a finished text. */
final class GrowingLetters implements Letters {
    private final Alphabet alphabet;
    private final ByteArrayList letters = new ByteArrayList();
    /** The positions of terminators and of letters that match nothing, as a set and as a sorted list. */
    private final BitSet stops = new BitSet();

    private final IntArrayList stopList = new IntArrayList();
    private final IntArrayList recordStarts = new IntArrayList();
    /** The number by which callers know each record, in ascending order. */
    private final IntArrayList recordNumbers = new IntArrayList();

    GrowingLetters(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    int size() {
        return letters.size();
    }

    void beginRecord(int number) {
        recordStarts.add(size());
        recordNumbers.add(number);
    }

    void append(byte letter, boolean endsRecord) {
        Letters.requireFit(size() + 1L);
        int code = endsRecord ? END : alphabet.code(letter);
        if (code == END) {
            stops.set(size());
            stopList.add(size());
        }
        letters.add(alphabet == Alphabet.DNA && code != END ? Bases.letter(code) : alphabet.normalize(letter));
    }

    int recordCount() {
        return recordNumbers.size();
    }

    int numberOf(int index) {
        return recordNumbers.getInt(index);
    }

    /** Returns the index of the record with this number, which is negative if there is none. */
    int indexOf(int number) {
        return Arrays.binarySearch(recordNumbers.elements(), 0, recordCount(), number);
    }

    int start(int index) {
        return index < recordCount() ? recordStarts.getInt(index) : size();
    }

    /** Tells whether a suffix starts here: at a letter, or at the terminator just after one. */
    boolean startsSuffix(int position) {
        return !stops.get(position) || (position > 0 && !stops.get(position - 1));
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public int code(int position) {
        return stops.get(position) ? END : alphabet.code(letters.getByte(position));
    }

    @Override
    public byte letter(int position) {
        return letters.getByte(position);
    }

    @Override
    public int lettersFrom(int position) {
        int found = Arrays.binarySearch(stopList.elements(), 0, stopList.size(), position);
        int next = found < 0 ? ~found : found;
        return (next < stopList.size() ? stopList.getInt(next) : size()) - position;
    }

    @Override
    public Occurrence occurrence(int position) {
        int found = Arrays.binarySearch(recordStarts.elements(), 0, recordCount(), position);
        int index = found < 0 ? ~found - 1 : found;
        return new Occurrence(numberOf(index), position - start(index));
    }
}
