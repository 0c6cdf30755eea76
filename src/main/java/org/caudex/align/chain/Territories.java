package org.caudex.align.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caudex.align.Stretch;
import org.caudex.align.extend.ChainAligner;
import org.caudex.chain.AnchorChain;
import org.caudex.chain.Anchors;

/**
 * Shares a query record out among its chains of anchors, before any base is aligned. A chain whose anchors lie within
 * those of stronger chains is only another copy of a repeat, so it is not aligned at all.
 */
final class Territories {
    /** A chain's territory has a hole where its anchors are further apart than this. */
    private static final int MAX_HOLE = 500;

    /** A chain may be extended so far into a stronger one's territory, so that their best border can be found. */
    private static final int OVERLAP = 2000;

    private final Stretch record;

    /** Maps the start of each claimed stretch to its end. The stretches do not touch. */
    private final TreeMap<Long, Long> claims = new TreeMap<>();

    private Territories(Stretch record) {
        this.record = record;
    }

    /** Returns a task for each chain with at least so many unclaimed bases. The strongest chain must come first. */
    static List<ChainAligner.Task> share(List<AnchorChain> chains, Stretch record, int minBases) {
        Territories territories = new Territories(record);
        List<ChainAligner.Task> tasks = new ArrayList<>();
        for (AnchorChain chain : chains) {
            if (territories.hasUnclaimed(chain, minBases)) {
                tasks.add(new ChainAligner.Task(chain.withoutDetours(), record, territories.limitsOf(chain)));
                territories.claim(chain);
            }
        }
        return tasks;
    }

    /** Converts a range of offsets along a chain's strand to the forward strand. */
    private Stretch stretch(AnchorChain chain, int from, int to) {
        return chain.reverse()
                ? new Stretch(record.to() - to, record.to() - from)
                : new Stretch(record.from() + from, record.from() + to);
    }

    private boolean hasUnclaimed(AnchorChain chain, int minBases) {
        Anchors anchors = chain.anchors();
        long bases = 0;
        for (int anchor = 0; anchor < anchors.size() && bases < minBases; anchor++) {
            Stretch own = stretch(chain, anchors.query(anchor), anchors.queryEnd(anchor));
            bases += own.length();
            for (Map.Entry<Long, Long> claim = claims.lowerEntry(own.to());
                    claim != null && claim.getValue() > own.from();
                    claim = claims.lowerEntry(claim.getKey())) {
                bases -= Math.min(own.to(), claim.getValue()) - Math.max(own.from(), claim.getKey());
            }
        }
        return bases >= minBases;
    }

    private Stretch limitsOf(AnchorChain chain) {
        Stretch span = stretch(chain, chain.queryStart(), chain.queryEnd());
        Map.Entry<Long, Long> before = claims.lowerEntry(span.from());
        long from = before == null ? record.from() : Math.min(span.from(), before.getValue()) - OVERLAP;
        Map.Entry<Long, Long> atEnd = claims.floorEntry(span.to());
        Long after =
                atEnd != null && atEnd.getValue() > span.to() ? Long.valueOf(span.to()) : claims.higherKey(span.to());
        return new Stretch(
                Math.max(record.from(), from), after == null ? record.to() : Math.min(record.to(), after + OVERLAP));
    }

    private void claim(AnchorChain chain) {
        Anchors anchors = chain.anchors();
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            int from = anchors.query(anchor);
            while (anchor + 1 < anchors.size() && anchors.query(anchor + 1) - anchors.queryEnd(anchor) <= MAX_HOLE) {
                anchor++;
            }
            claim(stretch(chain, from, anchors.queryEnd(anchor)));
        }
    }

    private void claim(Stretch stretch) {
        long from = stretch.from();
        long to = stretch.to();
        for (Map.Entry<Long, Long> met = claims.floorEntry(to);
                met != null && met.getValue() >= from;
                met = claims.floorEntry(to)) {
            claims.remove(met.getKey());
            from = Math.min(from, met.getKey());
            to = Math.max(to, met.getValue());
        }
        claims.put(from, to);
    }
}
