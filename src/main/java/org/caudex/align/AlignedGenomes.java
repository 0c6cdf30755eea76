package org.caudex.align;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.PackedDna;

/**
 * Two genomes and their alignments. Each list is in {@link #QUERY_ORDER}.
 *
 * @param best the best place of each stretch of the query; no query base is in two of them
 * @param oneToOne the best alignments, cut so that no reference base is in two either
 * @param secondary other places of repeats; empty unless {@link Keep#ALL} was asked for
 */
public record AlignedGenomes(
        PackedDna reference,
        PackedDna query,
        List<Alignment> best,
        List<Alignment> oneToOne,
        List<Alignment> secondary) {
    public static final Comparator<Alignment> QUERY_ORDER = AlignedGenomes::compareInQuery;

    private static int compareInQuery(Alignment first, Alignment second) {
        int order = Long.compare(first.queryStart(), second.queryStart());
        order = order != 0 ? order : Boolean.compare(first.secondary(), second.secondary());
        return order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
    }

    public List<Alignment> kept(Keep keep) {
        return switch (keep) {
            case BEST -> best;
            case ONE_TO_ONE -> oneToOne;
            case ALL ->
                Stream.concat(best.stream(), secondary.stream())
                        .sorted(QUERY_ORDER)
                        .toList();
        };
    }

    /** Returns the query letter at an offset along the CIGAR, complemented if the alignment is reversed. */
    public byte queryLetter(Alignment alignment, int offset) {
        byte letter = query.letter(alignment.queryPosition(offset));
        return alignment.reverse() ? Iupac.complement(letter) : letter;
    }
}
