package org.caudex.align;

import java.util.Comparator;
import java.util.List;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.PackedDna;

/**
 * Two genomes and their alignments. Each list is in {@link #QUERY_ORDER}.
 *
 * @param best the best place of each stretch of the query; no query base is in two of them
 * @param net the best alignments that pair orthologues, cut so that no reference base is in two either
 * @param all the best alignments, with the other places of repeats if {@link Keep#ALL} was asked for
 */
public record AlignedGenomes(PackedDna reference, PackedDna query, List<Alignment> best, Net net, List<Alignment> all) {
    public static final Comparator<Alignment> QUERY_ORDER = AlignedGenomes::compareInQuery;
    public static final Comparator<Alignment> REFERENCE_ORDER =
            (first, second) -> Long.compare(first.referenceStart(), second.referenceStart());

    /** Takes alignments that were not selected, and so has no one-to-one set. */
    public static AlignedGenomes unselected(PackedDna reference, PackedDna query, List<Alignment> alignments) {
        Net none = Net.of(reference.records(), query.records(), List.of());
        return new AlignedGenomes(reference, query, alignments, none, alignments);
    }

    private static int compareInQuery(Alignment first, Alignment second) {
        int order = Long.compare(first.queryStart(), second.queryStart());
        order = order != 0 ? order : Boolean.compare(first.secondary(), second.secondary());
        return order != 0 ? order : Long.compare(first.referenceStart(), second.referenceStart());
    }

    public List<Alignment> oneToOne() {
        return net.alignments();
    }

    /** Returns the share of the reference that two stretches of the query have an equal claim to. */
    public double shareClaimedTwice() {
        return (double) net.basesClaimedTwice() / Math.max(1, reference.runs().letterCount());
    }

    public List<Alignment> kept(Keep keep) {
        return switch (keep) {
            case BEST -> best;
            case ONE_TO_ONE -> oneToOne();
            case ALL -> all;
        };
    }

    /** Returns the query letter at an offset along the CIGAR, complemented if the alignment is reversed. */
    public byte queryLetter(Alignment alignment, int offset) {
        byte letter = query.letter(alignment.queryPosition(offset));
        return alignment.reverse() ? Iupac.complement(letter) : letter;
    }
}
