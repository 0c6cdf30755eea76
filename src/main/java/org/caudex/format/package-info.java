/**
 * Files for programs: PAF, delta, SAM, VCF, BED, JSON and tables. Each format has a writer, which takes a job's results
 * in their final order and turns positions in a text into record names and offsets. Writers build their lines in a
 * {@code TextBuffer}, which empties itself into an output.
 */
package org.caudex.format;
