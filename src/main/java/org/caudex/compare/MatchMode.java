package org.caudex.compare;

/** Which maximal exact matches a comparison reports. */
public enum MatchMode {
    /** The matches of {@link #MUMREF} whose string also occurs once in that strand of that query record. */
    MUM,
    /** The matches whose string occurs once in the forward strand of the reference. */
    MUMREF,
    /** All maximal exact matches. */
    MEM,
    /** The matches whose string occurs once in the reference and once in the query file, on both strands of each. */
    STRICT_MUM
}
