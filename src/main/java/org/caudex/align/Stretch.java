package org.caudex.align;

import java.util.ArrayList;
import java.util.List;
import org.caudex.sequence.Runs;

/** A half-open range of positions on the forward strand of the query, inside one contig. */
public record Stretch(long from, long to) {
    public int length() {
        return (int) (to - from);
    }

    /** Returns the parts of the contigs that lie in none of the alignments, which must be in query order. */
    public static List<Stretch> outside(List<Alignment> alignments, Runs contigs, int minLength) {
        List<Stretch> unaligned = new ArrayList<>();
        int next = 0;
        for (int contig = 0; contig < contigs.count(); contig++) {
            long covered = contigs.start(contig);
            long end = contigs.end(contig);
            for (; next < alignments.size() && alignments.get(next).queryStart() < end; next++) {
                Alignment alignment = alignments.get(next);
                if (alignment.queryStart() - covered >= minLength) {
                    unaligned.add(new Stretch(covered, alignment.queryStart()));
                }
                covered = Math.max(covered, alignment.queryEnd());
            }
            if (end - covered >= minLength) {
                unaligned.add(new Stretch(covered, end));
            }
        }
        return unaligned;
    }
}
