package org.caudex.variants;

import java.util.Optional;
import org.caudex.support.Quantities;

/** Tells a user that a query is not one haploid assembly. */
public final class MixedQuery {
    private static final double MIN_SHARE_CLAIMED_TWICE = 0.1;

    private MixedQuery() {}

    public static boolean isMixed(double shareClaimedTwice) {
        return shareClaimedTwice >= MIN_SHARE_CLAIMED_TWICE;
    }

    /** Returns a warning if the query claims so much of the reference twice that it cannot be one genome. */
    public static Optional<String> warning(String name, double shareClaimedTwice) {
        if (!isMixed(shareClaimedTwice)) {
            return Optional.empty();
        }
        return Optional.of(name + " covers " + Quantities.percent(shareClaimedTwice)
                + " of the reference twice or more, so it looks like two haplotypes, several genomes or reads, and"
                + " sites where they disagree are not called; give two haplotypes as two files (align REF H1 H2),"
                + " align other genomes one by one, and assemble reads first");
    }
}
