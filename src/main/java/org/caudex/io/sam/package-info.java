/**
 * Reads SAM, BAM and CRAM, and writes SAM and BAM. A {@code SamDecoder} turns a record into a {@code SamRead}, and
 * {@code SamFile} writes the header and the lines of alignments.
 */
package org.caudex.io.sam;
