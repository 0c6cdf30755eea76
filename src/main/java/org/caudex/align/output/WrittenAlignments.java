package org.caudex.align.output;

import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;

/**
 * The alignments of one query that are to be written.
 *
 * @param alignments in the order of the query
 * @param haplotype 1 or 2 in a diploid, and else 0
 */
public record WrittenAlignments(AlignedGenomes genomes, List<Alignment> alignments, int haplotype) {}
