package org.caudex.mummer.delta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.caudex.mummer.delta.DeltaEntry.Span;
import org.caudex.mummer.delta.DeltaFilter.Chain;

/** The definition of delta-filter's steps, which tries every pair of alignments and counts every base. */
final class NaiveDeltaFilter {
    private record Step(DeltaEntry entry, long score, long spread, List<Step> before) {
        List<DeltaEntry> chain() {
            List<DeltaEntry> chain =
                    before.isEmpty() ? new ArrayList<>() : before.get(0).chain();
            chain.add(entry);
            return chain;
        }
    }

    private static final Comparator<Step> BEST_FIRST =
            Comparator.<Step>comparingLong(step -> -step.score).thenComparingLong(Step::spread);

    private final TieBreaker ties = new TieBreaker();
    private final DeltaFilter.Settings settings;
    private final List<DeltaEntry> kept;

    NaiveDeltaFilter(List<DeltaEntry> entries, DeltaFilter.Settings settings) {
        this.settings = settings;
        kept = new ArrayList<>(entries);
    }

    List<DeltaEntry> apply() {
        if (settings.minUnique() > 0) {
            keepUnique(Chain.REFERENCE);
            keepUnique(Chain.QUERY);
        }
        for (Chain chain : Chain.values()) {
            if (settings.chains().contains(chain)) {
                kept.retainAll(members(chain));
            }
        }
        return kept;
    }

    private void keepUnique(Chain side) {
        for (List<DeltaEntry> group : groups(side)) {
            Map<Long, Long> depths = group.stream()
                    .flatMap(entry -> bases(along(entry, side)).boxed())
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
            for (DeltaEntry entry : group) {
                Span span = along(entry, side);
                long unique = bases(span)
                        .filter(at -> depths.getOrDefault(at, 0L) == 1)
                        .count();
                if (percent(unique, span) < settings.minUnique()) {
                    kept.remove(entry);
                }
            }
        }
    }

    private static LongStream bases(Span span) {
        return LongStream.rangeClosed(span.low(), span.high());
    }

    private static double percent(long bases, Span span) {
        return (float) bases / (float) span.length() * 100.0;
    }

    private Set<DeltaEntry> members(Chain chain) {
        Set<DeltaEntry> members = new HashSet<>();
        if (chain == Chain.MANY_TO_MANY) {
            members.addAll(members(Chain.REFERENCE));
            members.addAll(members(Chain.QUERY));
        } else if (chain == Chain.ONE_TO_ONE) {
            members.addAll(members(Chain.REFERENCE));
            members.retainAll(members(Chain.QUERY));
        } else {
            groups(chain).forEach(group -> members.addAll(bestChain(group, chain)));
        }
        return members;
    }

    private List<List<DeltaEntry>> groups(Chain chain) {
        Map<String, Map<String, List<DeltaEntry>>> groups = new TreeMap<>();
        for (DeltaEntry entry : kept) {
            DeltaEntry.Block block = entry.block();
            groups.computeIfAbsent(chain == Chain.QUERY ? block.query() : block.reference(), k -> new LinkedHashMap<>())
                    .computeIfAbsent(chain == Chain.GLOBAL ? block.query() : "", k -> new ArrayList<>())
                    .add(entry);
        }
        return groups.values().stream().flatMap(map -> map.values().stream()).toList();
    }

    private List<DeltaEntry> bestChain(List<DeltaEntry> group, Chain chain) {
        group.sort(Comparator.<DeltaEntry>comparingLong(e -> along(e, chain).low())
                .thenComparingLong(e -> -weigh(e, along(e, chain).length())));
        List<Step> steps = new ArrayList<>();
        for (DeltaEntry entry : group) {
            Step best = new Step(entry, weigh(entry, length(entry, chain)), 0, List.of());
            for (Step earlier : steps) {
                if (mayFollow(earlier, entry, chain)) {
                    Step step = follow(earlier, entry, chain);
                    best = BEST_FIRST.compare(step, best) < 0 ? step : best;
                }
            }
            steps.add(best);
        }
        steps.sort(BEST_FIRST);
        List<List<DeltaEntry>> disjoint = new ArrayList<>();
        Set<DeltaEntry> seen = new HashSet<>();
        for (Step step : steps) {
            if (BEST_FIRST.compare(step, steps.get(0)) == 0) {
                if (step.chain().stream().noneMatch(seen::contains)) {
                    disjoint.add(step.chain());
                }
                seen.addAll(step.chain());
            }
        }
        return disjoint.get(ties.pick(disjoint.size()));
    }

    private boolean mayFollow(Step earlier, DeltaEntry entry, Chain chain) {
        if (chain == Chain.GLOBAL) {
            return earlier.entry.reverse() == entry.reverse();
        }
        Span first = along(earlier.entry, chain);
        Span second = along(entry, chain);
        long overlap = overlap(first, second);
        return Math.max(percent(overlap, first), percent(overlap, second)) <= settings.maxOverlap()
                && (earlier.before.isEmpty() || overlap(along(earlier.before.get(0).entry, chain), second) == 0);
    }

    private static Step follow(Step earlier, DeltaEntry entry, Chain chain) {
        DeltaEntry first = earlier.entry;
        long overlap = overlap(along(first, chain), along(entry, chain));
        if (chain == Chain.GLOBAL) {
            overlap = Math.max(overlap, overlap(first.reference(), entry.reference()));
        }
        long distance =
                distance(first.reference(), entry.reference()) + distance(query(first, chain), query(entry, chain));
        long gain = weigh(entry, length(entry, chain) - overlap);
        return new Step(entry, earlier.score + gain, earlier.spread + distance, List.of(earlier));
    }

    private static long overlap(Span first, Span second) {
        return Math.max(0, first.high() - second.low() + 1);
    }

    private static long distance(Span first, Span second) {
        return Math.abs(first.low() < second.low() ? first.high() - second.low() : second.high() - first.low());
    }

    private static long weigh(DeltaEntry entry, long bases) {
        return (long) (bases * Math.pow(entry.identity(), 2));
    }

    private static long length(DeltaEntry entry, Chain chain) {
        long length = along(entry, chain).length();
        return chain == Chain.GLOBAL ? Math.min(length, entry.reference().length()) : length;
    }

    private static Span along(DeltaEntry entry, Chain chain) {
        return chain == Chain.REFERENCE ? entry.reference() : query(entry, chain);
    }

    private static Span query(DeltaEntry entry, Chain chain) {
        boolean turned = chain == Chain.GLOBAL && entry.reverse();
        return turned ? entry.query().onOtherStrand(entry.block().queryLength()) : entry.query();
    }
}
