package org.caudex.sequence;

/** Which strands of a sequence take part. */
public enum Strands {
    BOTH,
    FORWARD,
    REVERSE;

    public int count() {
        return this == BOTH ? 2 : 1;
    }

    public boolean includes(boolean reverse) {
        return this != (reverse ? FORWARD : REVERSE);
    }

    /** Tells whether this record of the text that {@link PackedDna#strands} returns is a reverse complement. */
    public boolean isReverse(int strandRecord) {
        return this == BOTH ? strandRecord % 2 == 1 : this == REVERSE;
    }
}
