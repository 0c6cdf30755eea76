package org.caudex.align.extend;

import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.GenomePair;
import org.caudex.align.Scoring;
import org.caudex.sequence.Runs;

/** Cuts a raw alignment down to its parts that score well, and marks the columns of unknown letters as mismatches. */
public final class Trimmer {
    // An alignment is split where its score falls far. The closer the genomes, the smaller the drop: a bad
    // patch between close genomes is other DNA, such as a short inversion, and would give false variants.
    private static final int MIN_DROP = 20;
    private static final int MAX_DROP = 140;
    private static final int DROP_PER_DIVERGENCE = 3000;

    /** A patch with fewer paired columns splits nothing: it is a few variants side by side. */
    private static final int MIN_PATCH = 32;

    /** A gap counts as at most this long, so that one indel splits nothing. */
    private static final int MAX_COUNTED_GAP = 8;

    private final GenomePair genomes;

    public Trimmer(GenomePair genomes) {
        this.genomes = genomes;
    }

    public void trim(Alignment raw, List<Alignment> parts) {
        split(withUnknownLettersMarked(raw), Scoring.MAX_GAP, parts);
    }

    /** Adds the parts of highest score that have no deep drop and no gap longer than {@code maxGap}. */
    public static void split(Alignment alignment, int maxGap, List<Alignment> parts) {
        Cigar cigar = alignment.cigar();
        Slicer slicer = new Slicer(alignment);
        for (int from = 0; from < cigar.size(); ) {
            int to = bestEnd(cigar, from, maxGap);
            if (to > from) {
                slicer.addPart(from, to, parts);
            }
            from = Math.max(from + 1, to);
        }
    }

    /** Returns the run after the best part from a run on. The alignment's own ends get the bonus of a contig's end. */
    private static int bestEnd(Cigar cigar, int from, int maxGap) {
        long score = from == 0 ? Wavefronts.END_BONUS : 0;
        long best = score;
        int end = from;
        int patch = 0;
        for (int run = from; run < cigar.size(); run++) {
            int operation = cigar.operation(run);
            int length = cigar.length(run);
            boolean gap = operation >= Cigar.INSERTION;
            score += Scoring.of(operation, gap ? Math.min(length, MAX_COUNTED_GAP) : length);
            patch += gap ? 0 : length;
            if (score < 0
                    || (gap && length > maxGap)
                    || (patch >= MIN_PATCH && isDeep(best - score, cigar, end, run))) {
                return end;
            }
            if (score > best) {
                best = score;
                end = run + 1;
                patch = 0;
            }
        }
        return end > from && score + Wavefronts.END_BONUS >= best ? cigar.size() : end;
    }

    private static boolean isDeep(long drop, Cigar cigar, int firstRun, int lastRun) {
        return drop > MAX_DROP
                || (drop > MIN_DROP && drop > DROP_PER_DIVERGENCE * cigar.divergenceBeside(firstRun, lastRun + 1));
    }

    /** Packed bases hold an A for an unknown letter, so the aligner may have taken it for a match. */
    public Alignment withUnknownLettersMarked(Alignment raw) {
        Cigar cigar = raw.cigar();
        if (genomes.reference().runs().lettersFrom(raw.referenceStart()) >= cigar.referenceSpan()
                && genomes.query().runs().lettersFrom(raw.queryStart()) >= cigar.querySpan()) {
            return raw;
        }
        CigarBuilder marked = new CigarBuilder();
        for (int run = 0; run < cigar.size(); run++) {
            if (cigar.operation(run) != Cigar.MATCH) {
                marked.add(cigar.operation(run), cigar.length(run));
                continue;
            }
            for (int left = cigar.length(run); left > 0; ) {
                int known = Math.min(left, knownColumns(raw, marked));
                marked.add(known > 0 ? Cigar.MATCH : Cigar.MISMATCH, Math.max(1, known));
                left -= Math.max(1, known);
            }
        }
        return new Alignment(raw.referenceStart(), raw.queryStart(), raw.reverse(), marked.build());
    }

    /** Returns for how many more columns both genomes have known bases. */
    private int knownColumns(Alignment raw, CigarBuilder done) {
        Runs runs = genomes.query().runs();
        long position = raw.queryPosition(done.querySpan());
        int ofQuery = runs.lettersFrom(position);
        if (ofQuery > 0 && raw.reverse()) {
            ofQuery = runs.lettersBefore(position) + 1;
        }
        return Math.min(ofQuery, genomes.reference().runs().lettersFrom(raw.referenceStart() + done.referenceSpan()));
    }

    /** Takes parts of an alignment, from its first run to its last. */
    private static final class Slicer {
        private final Alignment whole;
        private int passed;
        private int referenceOffset;
        private int queryOffset;

        Slicer(Alignment whole) {
            this.whole = whole;
        }

        void addPart(int fromRun, int toRun, List<Alignment> parts) {
            Cigar cigar = whole.cigar();
            int from = fromRun;
            int to = toRun;
            // The part holds a match, so neither loop passes it.
            while (cigar.operation(from) >= Cigar.INSERTION) {
                from++;
            }
            while (cigar.operation(to - 1) >= Cigar.INSERTION) {
                to--;
            }
            for (; passed < from; passed++) {
                referenceOffset += cigar.referenceLength(passed);
                queryOffset += cigar.queryLength(passed);
            }
            parts.add(
                    to - from == cigar.size()
                            ? whole
                            : whole.part(referenceOffset, queryOffset, cigar.slice(from, to)));
        }
    }
}
