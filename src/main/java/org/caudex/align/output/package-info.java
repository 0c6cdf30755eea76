/** Writes alignments as PAF, delta, SAM, BAM or a table. */
package org.caudex.align.output;
