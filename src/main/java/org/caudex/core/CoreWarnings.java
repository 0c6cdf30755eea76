package org.caudex.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caudex.support.Quantities;
import org.caudex.variants.MixedQuery;

/** Says why a core is small, and which genomes cover too little of the reference for their distances to hold. */
public final class CoreWarnings {
    /** A genome that is called on less of the reference is poor, however the others do. */
    private static final double LEAST_CALLED_SHARE = 0.1;

    /** A wrong reference makes every genome poor, and hundreds of warnings would say no more than a few. */
    private static final int MAX_NAMED = 20;

    private final CoreGenome core;
    private final double median;

    public CoreWarnings(CoreGenome core) {
        this.core = core;
        double[] shares = queries().mapToDouble(core::calledShare).sorted().toArray();
        median = shares[shares.length / 2];
    }

    private IntStream queries() {
        return IntStream.range(1, core.genomeCount());
    }

    /** Returns whether a genome is probably foreign or incomplete. */
    public boolean isPoor(int genome) {
        return genome > 0 && core.calledShare(genome) < Math.max(LEAST_CALLED_SHARE, median / 2);
    }

    /** Returns the warnings. The names are those of the genomes, the reference first. */
    public List<String> messages(List<String> names) {
        List<String> messages = new ArrayList<>(aboutCoverage(names));
        queries()
                .mapToObj(genome -> MixedQuery.warning(names.get(genome), core.shareClaimedTwice(genome)))
                .flatMap(Optional::stream)
                .limit(MAX_NAMED)
                .forEach(messages::add);
        return messages;
    }

    private List<String> aboutCoverage(List<String> names) {
        List<Integer> poor = queries()
                .filter(this::isPoor)
                .boxed()
                .sorted(Comparator.comparingDouble(core::calledShare))
                .toList();
        if (poor.isEmpty()) {
            return aboutTheCore();
        }
        String consequence = core.isStrict()
                ? ", and the core can be no larger; leave it out, or lower --min-present"
                : ", so its distances are too low";
        List<String> messages = new ArrayList<>();
        for (int genome : poor.subList(0, Math.min(MAX_NAMED, poor.size()))) {
            messages.add(names.get(genome) + " covers only " + Quantities.percent(core.calledShare(genome))
                    + " of the reference" + consequence);
        }
        if (poor.size() > MAX_NAMED) {
            messages.add("in all, " + Quantities.grouped(poor.size())
                    + " genomes cover too little of the reference; --json gives the share of each");
        }
        return messages;
    }

    /** Each of many genomes may lack a little, as amplicon assemblies do, without any one of them standing out. */
    private List<String> aboutTheCore() {
        if (core.shareBeforeMask() < median / 2) {
            return List.of("only " + Quantities.percent(core.shareBeforeMask())
                    + " of the reference is called in enough genomes, though the median genome covers "
                    + Quantities.percent(median) + "; their gaps add up, so lower --min-present");
        }
        return core.length() == 0 ? List.of("the core is empty, since --mask covers all of it") : List.of();
    }
}
