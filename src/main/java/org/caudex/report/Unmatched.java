package org.caudex.report;

/** Whether records without a match or an alignment take room in a dot plot. */
public enum Unmatched {
    SHOW,
    HIDE
}
