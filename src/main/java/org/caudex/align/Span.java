package org.caudex.align;

/** A stretch of the reference and one of the query, as a box in a dot plot. Query positions are on the forward strand. */
interface Span {
    long referenceStart();

    long referenceEnd();

    long queryStart();

    long queryEnd();

    boolean reverse();
}
