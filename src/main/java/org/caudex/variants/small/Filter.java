package org.caudex.variants.small;

/** Whether a variant can be trusted, and else why not. Only where a variant would pass is the reference callable. */
public enum Filter {
    /** The two stretches are orthologues. */
    PASS,
    /** No unique flank holds the alignment, and its stretch of the query fits another copy nearly as well. */
    REPEAT,
    /** Two stretches of the query have an equal claim to the place, and disagree. */
    CONFLICT
}
