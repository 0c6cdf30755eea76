package org.caudex.sequence;

/** Makes a text of the records that it is given. */
public interface TextBuilder extends RecordSink {
    int recordCount();

    int runCount();

    /** Returns the text. The builder must not be used afterwards. */
    Text build();

    /** Adds letters of another text to the open record. */
    default void copyLetters(Text source, long from, long to) {
        byte[] letters = new byte[(int) (to - from) + PADDING];
        for (long position = from; position < to; position++) {
            letters[(int) (position - from)] = source.letter(position);
        }
        letters(letters, 0, (int) (to - from));
    }

    /** Starts a record whose name nobody will read. */
    default void beginUnnamed() {
        header(new byte[1 + PADDING], 0, 1);
    }
}
