package org.caudex.align;

/** Which alignments are wanted. */
public enum Keep {
    /** For each stretch of the query, its best place in the reference. */
    BEST,

    /** Those that are also the best for their stretch of the reference, cut so that no base is in two. */
    ONE_TO_ONE,

    /** The best, and the other copies of repeats as secondary alignments. */
    ALL
}
