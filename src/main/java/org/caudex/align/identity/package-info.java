/** Average nucleotide identity of many genomes, from the alignments of each pair. */
package org.caudex.align.identity;
