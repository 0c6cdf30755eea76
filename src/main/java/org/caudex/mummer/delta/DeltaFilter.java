package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.caudex.concurrent.Workers;
import org.caudex.mummer.delta.DeltaEntry.Span;

/** Runs the steps of MUMmer's delta-filter in its order. Each step sees only what the earlier ones kept. */
public final class DeltaFilter {
    /** The kinds of chain, in the order in which they are applied. */
    public enum Chain {
        QUERY,
        REFERENCE,
        GLOBAL,
        MANY_TO_MANY,
        ONE_TO_ONE
    }

    /** Identity, uniqueness and overlap are percentages. */
    public record Settings(float minIdentity, long minLength, float minUnique, float maxOverlap, Set<Chain> chains) {}

    /** Finds the last links of the best chains in one group of alignments. */
    private interface Search {
        List<Link> bestEnds();
    }

    private final List<DeltaEntry> kept;
    private final Settings settings;
    private final Workers workers;
    private final TieBreaker ties = new TieBreaker();

    DeltaFilter(List<DeltaEntry> entries, Settings settings, Workers workers) {
        this.kept = new ArrayList<>(entries);
        this.settings = settings;
        this.workers = workers;
    }

    List<DeltaEntry> apply() {
        kept.removeIf(entry -> entry.identity() * 100.0 < settings.minIdentity()
                || Math.min(entry.reference().length(), entry.query().length()) < settings.minLength());
        if (settings.minUnique() > 0) {
            keepUnique(byReference(), DeltaEntry::reference);
            keepUnique(byQuery(), DeltaEntry::query);
        }
        for (Chain chain : Chain.values()) {
            if (settings.chains().contains(chain)) {
                BitSet members = membersOf(chain);
                kept.removeIf(entry -> !members.get(entry.number()));
            }
        }
        return kept;
    }

    /** Returns the numbers of the alignments in this kind of chain. */
    private BitSet membersOf(Chain chain) {
        return switch (chain) {
            case QUERY -> pick(run(alongQueries()));
            case REFERENCE -> pick(run(alongReferences()));
            case GLOBAL -> pick(run(collinear()));
            case MANY_TO_MANY -> alongBoth(BitSet::or);
            case ONE_TO_ONE -> alongBoth(BitSet::and);
        };
    }

    private BitSet alongBoth(BiConsumer<BitSet, BitSet> combine) {
        List<Search> searches = new ArrayList<>(alongReferences());
        int references = searches.size();
        searches.addAll(alongQueries());
        List<List<Link>> found = run(searches);
        BitSet members = pick(found.subList(0, references));
        combine.accept(members, pick(found.subList(references, found.size())));
        return members;
    }

    private List<Search> alongReferences() {
        return along(byReference(), DeltaEntry::reference, DeltaEntry::query);
    }

    private List<Search> alongQueries() {
        return along(byQuery(), DeltaEntry::query, DeltaEntry::reference);
    }

    private List<Search> along(
            Collection<List<DeltaEntry>> groups, Function<DeltaEntry, Span> along, Function<DeltaEntry, Span> other) {
        return groups.stream()
                .<Search>map(group -> () -> Chainer.along(group, along, other, settings.maxOverlap()))
                .toList();
    }

    private List<Search> collinear() {
        return byReference().stream()
                .flatMap(group -> grouped(group, DeltaEntry.Block::query, new LinkedHashMap<>()).stream())
                .<Search>map(pair -> () -> Chainer.collinear(pair))
                .toList();
    }

    private List<List<Link>> run(List<Search> searches) {
        List<List<Link>> found = new ArrayList<>(Collections.nCopies(searches.size(), List.of()));
        workers.forEach(searches.size(), () -> i -> found.set(i, searches.get(i).bestEnds()));
        return found;
    }

    /** Takes one of each search's equally good chains. Ties are drawn here, in order, so threads change nothing. */
    private BitSet pick(List<List<Link>> found) {
        BitSet members = new BitSet();
        for (List<Link> ends : found) {
            for (Link link = ends.get(ties.pick(ends.size())); link != null; link = link.previous) {
                members.set(link.number);
            }
        }
        return members;
    }

    /** Groups the alignments by sequence, in the order of the names, because ties then fall as they do in MUMmer. */
    private Collection<List<DeltaEntry>> byReference() {
        return grouped(kept, DeltaEntry.Block::reference, new TreeMap<>());
    }

    private Collection<List<DeltaEntry>> byQuery() {
        return grouped(kept, DeltaEntry.Block::query, new TreeMap<>());
    }

    private static Collection<List<DeltaEntry>> grouped(
            List<DeltaEntry> entries, Function<DeltaEntry.Block, String> name, Map<String, List<DeltaEntry>> groups) {
        for (DeltaEntry entry : entries) {
            groups.computeIfAbsent(name.apply(entry.block()), key -> new ArrayList<>())
                    .add(entry);
        }
        return groups.values();
    }

    private void keepUnique(Collection<List<DeltaEntry>> groups, Function<DeltaEntry, Span> spanOf) {
        BitSet repeated = new BitSet();
        for (List<DeltaEntry> group : groups) {
            long[] borders = bordersOf(group, spanOf);
            long[] uniqueBefore = uniqueBasesBefore(borders);
            for (DeltaEntry entry : group) {
                Span span = spanOf.apply(entry);
                long unique = uniqueBefore[Arrays.binarySearch(borders, closing(span))]
                        - uniqueBefore[Arrays.binarySearch(borders, opening(span))];
                if ((float) unique / (float) span.length() * 100.0 < settings.minUnique()) {
                    repeated.set(entry.number());
                }
            }
        }
        kept.removeIf(entry -> repeated.get(entry.number()));
    }

    /** Returns the sorted points at which coverage changes, each as twice its position, plus 1 if coverage rises. */
    private static long[] bordersOf(List<DeltaEntry> group, Function<DeltaEntry, Span> spanOf) {
        long[] borders = new long[2 * group.size()];
        for (int i = 0; i < group.size(); i++) {
            borders[2 * i] = opening(spanOf.apply(group.get(i)));
            borders[2 * i + 1] = closing(spanOf.apply(group.get(i)));
        }
        Arrays.sort(borders);
        return borders;
    }

    private static long opening(Span span) {
        return 2 * span.low() + 1;
    }

    private static long closing(Span span) {
        return 2 * (span.high() + 1);
    }

    private static long[] uniqueBasesBefore(long[] borders) {
        long[] before = new long[borders.length];
        int depth = 0;
        for (int i = 1; i < borders.length; i++) {
            depth += borders[i - 1] % 2 == 1 ? 1 : -1;
            before[i] = before[i - 1] + (depth == 1 ? borders[i] / 2 - borders[i - 1] / 2 : 0);
        }
        return before;
    }
}
