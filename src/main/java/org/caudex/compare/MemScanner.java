package org.caudex.compare;

import java.util.function.Consumer;
import org.caudex.concurrent.OrderedPipeline;
import org.caudex.sequence.Bases;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.support.KeySorter;

/**
 * Finds all maximal exact matches from the seeds of a {@link SeedPlan}. A match is taken at the first seed inside it.
 * Matches come by query position, then by reference position.
 */
final class MemScanner implements OrderedPipeline.Worker<OrderedPipeline.Slice, MatchList> {
    static final int MAX_HELD_MATCHES = 1 << 17;

    private final PackedDna reference;
    private final PackedDna query;
    private final int minLength;
    private final SeedPlan plan;
    private final SeedSearch search;
    private final long[] probes = new long[SeedSearch.CAPACITY];
    private final long[] seeds = new long[SeedSearch.CAPACITY];
    private int seedCount;
    private final KeySorter sorter = new KeySorter();
    private MatchList unsorted = new MatchList();

    MemScanner(PackedDna reference, SeedSearch search, SeedPlan plan, PackedDna query, int minLength) {
        this.reference = reference;
        this.search = search;
        this.plan = plan;
        this.query = query;
        this.minLength = minLength;
    }

    @Override
    public MatchList process(OrderedPipeline.Slice slice, Consumer<MatchList> early) {
        unsorted.clear();
        Extender extender = new Extender(slice, early);
        long end = Math.min(query.size(), slice.to() + plan.period());
        long probe = (slice.from() + plan.step() - 1) / plan.step() * plan.step();
        while (probe < end) {
            probe = fillBatch(probe, end);
            search.find(seeds, seedCount, extender);
        }
        return take(slice.from(), slice.to());
    }

    private long fillBatch(long first, long end) {
        seedCount = 0;
        long probe = first;
        for (; probe < end && seedCount < seeds.length; probe += plan.step()) {
            if (query.runs().lettersFrom(probe) >= plan.seedLength()) {
                probes[seedCount] = probe;
                seeds[seedCount++] = query.bases().word(probe) & Bases.mask(plan.seedLength());
            }
        }
        return probe;
    }

    private final class Extender implements SeedSearch.CopySink {
        private final OrderedPipeline.Slice slice;
        private final Consumer<MatchList> early;
        private long probe = -1;
        // A match may reach so many bases from the probe.
        private int before;
        private int after;
        // These are the query's 32 bases on each side of the seed.
        private long wordBefore;
        private long wordAfter;

        Extender(OrderedPipeline.Slice slice, Consumer<MatchList> early) {
            this.slice = slice;
            this.early = early;
        }

        @Override
        public void copy(int seed, long position) {
            if (probes[seed] != probe) {
                moveTo(probes[seed]);
            }
            if (position < Bases.PER_WORD || probe < Bases.PER_WORD || flanksAgree(position)) {
                extend(position, probe, before, after);
            }
        }

        /** Rules most copies of a repeat out quickly. It ignores the ends of runs, which can only shorten a match. */
        private boolean flanksAgree(long position) {
            PackedBases bases = reference.bases();
            int left = Long.numberOfTrailingZeros(bases.word(position - Bases.PER_WORD) ^ wordBefore) >>> 1;
            int right = Bases.shared(bases.word(position + plan.seedLength()), wordAfter);
            return left + right >= Math.min(Bases.PER_WORD, minLength - plan.seedLength());
        }

        private void moveTo(long next) {
            if (unsorted.size() > MAX_HELD_MATCHES) {
                early.accept(take(slice.from(), Math.min(slice.to(), next - plan.period())));
            }
            probe = next;
            before = Math.min(plan.period(), query.runs().lettersBefore(probe));
            after = query.runs().lettersFrom(probe);
            wordBefore = query.bases().word(Math.max(0, probe - Bases.PER_WORD));
            wordAfter = query.bases().word(probe + plan.seedLength());
        }
    }

    private void extend(long suffix, long probe, int before, int after) {
        int left = reference.commonSuffix(suffix, query.bases(), probe, before);
        if (left < plan.period()) {
            int length = left + reference.commonPrefix(suffix, query.bases(), probe, after);
            if (length >= minLength) {
                unsorted.add(probe - left, suffix - left, length);
            }
        }
    }

    /** Returns the matches that start in a range, in order. It keeps later ones; earlier ones are another slice's. */
    private MatchList take(long from, long to) {
        long[] order = unsorted.byReference(sorter);
        for (int i = 0; i < order.length; i++) {
            order[i] = KeySorter.entry(unsorted.query((int) order[i]), KeySorter.payload(order[i]));
        }
        sorter.sort(order, 0, order.length);
        MatchList taken = new MatchList();
        MatchList later = new MatchList();
        for (long entry : order) {
            if (KeySorter.key(entry) >= from) {
                (KeySorter.key(entry) < to ? taken : later).add(unsorted, (int) entry);
            }
        }
        unsorted = later;
        return taken;
    }
}
