package org.caudex.variants.structural;

import static org.caudex.variants.structural.StructuralEvent.MIN_LENGTH;

import java.util.List;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.variants.Strand;
import org.caudex.variants.structural.StructuralEvent.Kind;

/** Names the event, if any, between two flanks that follow each other in both genomes. */
public final class GapClassifier {
    /** Next to a run of N, assemblies repeat or garble a few hundred bases, so only more than that is an event. */
    private static final int MIN_LENGTH_BESIDE_N = 1000;

    /** The flanks may have taken so many bases of an inversion by chance. */
    private static final int CHANCE_MATCHES = 20;

    /** A copy goes on past a difference if so many bases agree again within a few more. */
    private static final int RESUMING_MATCHES = 12;

    private static final int MAX_DIFFERENCE = 24;

    /** The unaligned bases of both genomes. The strands start at them, and run as the reference does. */
    record Unaligned(Strand reference, int referenceLength, Strand query, int queryLength) {
        StructuralEvent event(Kind kind, int length) {
            long queryStart = query.start(0, queryLength);
            return new StructuralEvent(
                    kind,
                    reference.origin(),
                    reference.origin() + referenceLength,
                    length,
                    queryStart,
                    queryStart + queryLength,
                    query.reverse(),
                    List.of());
        }

        /**
         * Returns the part of the gap on one side of a block inside it, such as an inversion: the side with more
         * unaligned bases in the query, or else in the reference. That is where bases were gained or lost.
         */
        Unaligned beside(SyntenyBlock block, boolean byQuery) {
            int referenceBefore = (int) (block.referenceStart - reference.origin());
            int referenceAfter = (int) (reference.origin() + referenceLength - block.referenceEnd);
            int lowerQuery = (int) (block.queryStart - query.start(0, queryLength));
            int upperQuery = queryLength - lowerQuery - block.queryLength();
            if ((referenceBefore | referenceAfter | lowerQuery | upperQuery) < 0) {
                return this;
            }
            int queryBefore = query.reverse() ? upperQuery : lowerQuery;
            int queryAfter = query.reverse() ? lowerQuery : upperQuery;
            if (byQuery ? queryBefore >= queryAfter : referenceBefore >= referenceAfter) {
                return new Unaligned(reference, referenceBefore, query, queryBefore);
            }
            Strand referenceSide = reference.from(referenceLength - referenceAfter);
            return new Unaligned(referenceSide, referenceAfter, query.from(queryLength - queryAfter), queryAfter);
        }

        int unknownInReference() {
            return AssemblyGaps.lettersIn(reference.dna(), reference.origin(), reference.origin() + referenceLength);
        }

        int unknownInQuery() {
            long start = query.start(0, queryLength);
            return AssemblyGaps.lettersIn(query.dna(), start, start + queryLength);
        }
    }

    private final Records records;
    private final List<StructuralEvent> events;
    private final SimilarityProbe probe = new SimilarityProbe();

    public GapClassifier(PackedDna reference, List<StructuralEvent> events) {
        this.records = reference.records();
        this.events = events;
    }

    void classify(Unaligned gap) {
        classify(gap, gap.referenceLength(), gap.queryLength());
    }

    /** Classifies a gap in which only so many bases are lost and gained, since other events account for the rest. */
    void classify(Unaligned gap, int lost, int gained) {
        if (Math.max(lost, gained) < MIN_LENGTH) {
            return;
        }
        int unknownInReference = gap.unknownInReference();
        int unknownInQuery = gap.unknownInQuery();
        boolean whole = lost == gap.referenceLength() && gained == gap.queryLength();
        if (unknownInReference + unknownInQuery > 0) {
            classifyBesideN(gap, lost - unknownInReference, gained - unknownInQuery, Math.min(lost, gained));
        } else if (Math.min(lost, gained) < MIN_LENGTH && Math.abs(lost - gained) >= MIN_LENGTH) {
            Kind kind = lost > gained ? Kind.DELETION : Kind.INSERTION;
            events.add(whole ? indel(leftAligned(gap), kind) : gap.event(kind, Math.abs(lost - gained)));
        } else if (whole && isInversion(gap)) {
            events.add(gap.event(Kind.INVERSION, lost));
        } else if (2 * Math.min(lost, gained) >= MIN_LENGTH) {
            events.add(gap.event(Kind.REPLACEMENT, Math.max(lost, gained)));
        }
    }

    /** Beside an inversion, as many bases lost as gained are its ragged ends, or the two copies of a repeat at them. */
    static boolean areAboutEqual(int lost, int gained) {
        return Math.abs(lost - gained) < MIN_LENGTH;
    }

    /** The length of a run of N means nothing. But many known bases that face next to none are lost or gained. */
    private void classifyBesideN(Unaligned gap, int knownLost, int knownGained, int shorterSide) {
        if (shorterSide >= MIN_LENGTH) {
            return;
        }
        if (knownLost >= MIN_LENGTH_BESIDE_N && gap.unknownInQuery() == 0) {
            events.add(gap.event(Kind.DELETION, knownLost));
        } else if (knownGained >= MIN_LENGTH_BESIDE_N && gap.unknownInReference() == 0) {
            events.add(gap.event(Kind.INSERTION, knownGained));
        }
    }

    /** Moves a gap that has bases on one side only as far left as the same two sequences allow. */
    private static Unaligned leftAligned(Unaligned gap) {
        int lost = gap.referenceLength();
        int gained = gap.queryLength();
        int shift = 0;
        while (Math.min(lost, gained) == 0
                && gap.reference().agrees(shift - 1, gap.query(), shift - 1, 1)
                && gap.reference().agrees(shift + lost - 1, gap.query(), shift + gained - 1, 1)) {
            shift--;
        }
        return new Unaligned(gap.reference().from(shift), lost, gap.query().from(shift), gained);
    }

    private StructuralEvent indel(Unaligned gap, Kind kind) {
        int length = Math.abs(gap.referenceLength() - gap.queryLength());
        boolean tandem = kind == Kind.INSERTION && isCopyNear(gap, gap.query(), length);
        return tandem ? duplication(gap, length) : gap.event(kind, length);
    }

    /** Returns a duplication over the reference stretch that was copied. The flanks may meet anywhere in it. */
    private StructuralEvent duplication(Unaligned gap, int length) {
        Strand afterGap = gap.reference().from(gap.referenceLength());
        int before = similarLength(
                afterGap.turned(), gap.query().from(gap.queryLength()).turned(), length);
        int after = similarLength(gap.reference(), gap.query(), length);
        long start = afterGap.origin() - before;
        long end = Math.max(
                afterGap.origin(), Math.min(start + length, gap.reference().origin() + after));
        long queryStart = gap.query().start(0, gap.queryLength());
        return new StructuralEvent(
                Kind.DUPLICATION,
                start,
                end,
                length,
                queryStart,
                queryStart + gap.queryLength(),
                gap.query().reverse(),
                List.of());
    }

    /** Returns how far the reference follows a copy, up to a limit, stepping over small differences. */
    private static int similarLength(Strand reference, Strand copy, int limit) {
        int length = 0;
        int copyLength = 0;
        while (length < limit) {
            if (reference.agrees(length, copy, copyLength, 1)) {
                length++;
                copyLength++;
                continue;
            }
            int steps = stepsToResume(reference.from(length), copy.from(copyLength));
            if (steps < 0) {
                break;
            }
            length += steps / MAX_DIFFERENCE;
            copyLength += steps % MAX_DIFFERENCE;
        }
        return Math.min(length, limit);
    }

    /** Returns the bases to skip on each strand, as two digits in base {@link #MAX_DIFFERENCE}, or else -1. */
    private static int stepsToResume(Strand reference, Strand copy) {
        int room = Math.min(MAX_DIFFERENCE, Math.min(reference.basesFrom(0), copy.basesFrom(0)));
        for (int longer = 1; longer < room; longer++) {
            for (int shorter = longer; shorter >= 0; shorter--) {
                if (reference.agrees(longer, copy, shorter, RESUMING_MATCHES)) {
                    return longer * MAX_DIFFERENCE + shorter;
                }
                if (reference.agrees(shorter, copy, longer, RESUMING_MATCHES)) {
                    return shorter * MAX_DIFFERENCE + longer;
                }
            }
        }
        return -1;
    }

    private boolean isInversion(Unaligned gap) {
        int shorter = Math.min(gap.referenceLength(), gap.queryLength());
        return gap.referenceLength() >= MIN_LENGTH
                && Math.abs(gap.referenceLength() - gap.queryLength()) < Math.max(MIN_LENGTH, shorter / 4)
                && isCopyNear(gap, gap.query().from(gap.queryLength()).turned(), CHANCE_MATCHES);
    }

    /** Returns whether the gap's query bases, read along a strand, copy the reference in or around the gap. */
    private boolean isCopyNear(Unaligned gap, Strand bases, int margin) {
        long start = gap.reference().origin();
        int record = records.recordAt(start);
        long from = Math.max(records.start(record), start - margin);
        long to = Math.min(records.end(record), start + gap.referenceLength() + margin);
        return probe.isCopy(bases, gap.queryLength(), gap.reference().from((int) (from - start)), (int) (to - from));
    }
}
