/** Chooses among alignments that overlap. {@code Selection} is the entry. */
package org.caudex.align.select;
