package org.caudex.align;

/** A box in a dot plot: a stretch of the reference, and one of the query in positions of its forward strand. */
public interface Span {
    long referenceStart();

    long referenceEnd();

    long queryStart();

    long queryEnd();

    boolean reverse();
}
