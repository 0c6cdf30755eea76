package org.caudex.align;

/** A half-open range of positions on the forward strand of a genome, inside one record. */
public record Stretch(long from, long to) {
    public int length() {
        return (int) (to - from);
    }
}
