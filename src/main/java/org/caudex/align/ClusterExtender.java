package org.caudex.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.align.Clusters.Match;
import org.caudex.sequence.Runs;
import org.jspecify.annotations.Nullable;

/** Turns the clusters of one strand of a query contig into alignments. Query positions are strand positions. */
final class ClusterExtender {
    /** No alignment is carried further than this without a cluster, as in nucmer. */
    private static final int REACH = 10_000;

    private static final long TOO_FAR = Long.MAX_VALUE;

    /** Small indels can shift the diagonal by about one base in so many. */
    private static final int BASES_PER_SHIFT = 8;

    /** An alignment that is being built. It starts and ends with an anchor. */
    private record Track(long reference, long query, CigarBuilder cigar) {
        long referenceEnd() {
            return reference + cigar.referenceSpan();
        }

        long queryEnd() {
            return query + cigar.querySpan();
        }
    }

    private final GenomePair genomes;
    private final ClusterSettings settings;
    private final BaseAligner bases;
    private final GapFiller filler;
    private final BreakRule rule;
    private final CigarBuilder columns = new CigarBuilder();
    private final boolean reverse;
    private final List<List<Match>> clusters;
    private final boolean[] used;
    private final List<Track> tracks = new ArrayList<>();

    /** The tracks that a cluster yet to come may lie in, or continue. */
    private final List<Track> open = new ArrayList<>();

    ClusterExtender(
            GenomePair genomes,
            ClusterSettings settings,
            BaseAligner bases,
            GapFiller filler,
            boolean reverse,
            List<List<Match>> clusters) {
        this.genomes = genomes;
        this.settings = settings;
        this.bases = bases;
        this.filler = filler;
        this.reverse = reverse;
        this.clusters = clusters;
        rule = new BreakRule(settings.breakLength());
        used = new boolean[clusters.size()];
    }

    List<Alignment> align() {
        for (int number = 0; number < used.length; number++) {
            if (used[number]) {
                continue;
            }
            List<Match> cluster = clusters.get(number);
            open.removeIf(track -> track.queryEnd() + REACH < cluster.get(0).query());
            if (!settings.simplify() || open.stream().noneMatch(track -> spans(track, cluster))) {
                bases.enterContigs(cluster.get(0).reference(), cluster.get(0).query(), reverse);
                follow(start(cluster), number);
            }
        }
        List<Alignment> alignments = new ArrayList<>();
        tracks.forEach(track -> alignments.add(finish(track)));
        return withoutShadows(alignments);
    }

    private static boolean spans(Track track, List<Match> cluster) {
        Match last = cluster.get(cluster.size() - 1);
        return track.reference() <= cluster.get(0).reference()
                && track.query() <= cluster.get(0).query()
                && last.referenceEnd() <= track.referenceEnd()
                && last.queryEnd() <= track.queryEnd();
    }

    /** Adds a cluster to the nearest track if that reaches it, else to a new one. Returns the track that ends it. */
    private Track start(List<Match> cluster) {
        Track nearest = null;
        long least = TOO_FAR;
        for (Track track : open) {
            long distance = distance(track, cluster);
            if (distance < least) {
                least = distance;
                nearest = track;
            }
        }
        Track continued = nearest == null ? null : join(nearest, cluster);
        return continued != null ? continued : addAll(newTrack(cluster.get(0)), cluster);
    }

    /** Goes on from cluster to nearest cluster for as long as the bases between them align. */
    private void follow(Track first, int firstCluster) {
        Track track = first;
        for (int next = nearestAfter(first, firstCluster); next >= 0; next = nearestAfter(track, next)) {
            track = join(track, clusters.get(next));
            if (track == null) {
                return;
            }
            used[next] = true;
        }
    }

    private int nearestAfter(Track track, int last) {
        int nearest = -1;
        long least = TOO_FAR;
        for (int next = last + 1; next < used.length; next++) {
            if (clusters.get(next).get(0).query() - track.queryEnd() > Math.min(least, REACH)) {
                break;
            }
            long distance = used[next] ? TOO_FAR : distance(track, clusters.get(next));
            if (distance < least) {
                least = distance;
                nearest = next;
            }
        }
        return nearest;
    }

    /** The gap to a cluster that could continue a track, with the shift between their diagonals counted twice. */
    private long distance(Track track, List<Match> cluster) {
        Match match = settings.extend() ? firstPast(track, cluster) : null;
        if (match == null) {
            return TOO_FAR;
        }
        long referenceGap = match.reference() - track.referenceEnd();
        long queryGap = match.query() - track.queryEnd();
        long gap = Math.max(referenceGap, queryGap);
        long shift = Math.abs(referenceGap - queryGap);
        Runs contigs = genomes.referenceContigs();
        boolean near = gap <= REACH && shift <= settings.breakLength() + gap / BASES_PER_SHIFT;
        return near && contigs.atOrAfter(track.reference()) == contigs.atOrAfter(match.reference())
                ? gap + shift
                : TOO_FAR;
    }

    private static @Nullable Match firstPast(Track track, List<Match> cluster) {
        if (partPast(track, cluster.get(cluster.size() - 1)) == null) {
            return null;
        }
        Match part = null;
        for (int i = 0; part == null; i++) {
            part = partPast(track, cluster.get(i));
        }
        return part;
    }

    private static @Nullable Match partPast(Track track, Match match) {
        long overlap = match.overlap(track.referenceEnd(), track.queryEnd());
        return overlap >= match.length()
                ? null
                : new Match(match.reference() + overlap, match.query() + overlap, (int) (match.length() - overlap));
    }

    /** Returns the track that ends the cluster, or null if the gap before it does not align. */
    private @Nullable Track join(Track track, List<Match> cluster) {
        Match first = firstPast(track, cluster);
        return first != null && append(track, first) ? addAll(track, cluster) : null;
    }

    private Track addAll(Track first, List<Match> cluster) {
        Track track = first;
        for (Match match : cluster) {
            Match part = partPast(track, match);
            if (part != null && !append(track, part)) {
                track = newTrack(part);
            }
        }
        return track;
    }

    private boolean append(Track track, Match match) {
        int referenceGap = (int) (match.reference() - track.referenceEnd());
        int queryGap = (int) (match.query() - track.queryEnd());
        columns.clear();
        long reference = track.referenceEnd();
        long query = track.queryEnd();
        if (Math.max(referenceGap, queryGap) <= GapFiller.MAX_LENGTH) {
            filler.fill(
                    genomes.reference().bases(),
                    reference,
                    referenceGap,
                    genomes.strand(reverse),
                    query,
                    queryGap,
                    columns);
        } else if (!bases.cross(reference, referenceGap, query, queryGap, settings.breakLength(), columns)) {
            return false;
        }
        if (!rule.crosses(columns.build())) {
            return false;
        }
        track.cigar().add(columns);
        track.cigar().add(Cigar.MATCH, match.length());
        return true;
    }

    private Track newTrack(Match match) {
        Track track = new Track(match.reference(), match.query(), new CigarBuilder().add(Cigar.MATCH, match.length()));
        tracks.add(track);
        open.add(track);
        return track;
    }

    private Alignment finish(Track track) {
        CigarBuilder cigar = new CigarBuilder();
        bases.enterContigs(track.reference(), track.query(), reverse);
        if (settings.extend()) {
            columns.clear();
            bases.extendLeft(track.reference(), track.query(), bases.inContig(track.query() - REACH), columns);
            rule.addBestPart(columns.build(), true, cigar);
        }
        long referenceStart = track.reference() - cigar.referenceSpan();
        long queryStart = track.query() - cigar.querySpan();
        cigar.add(track.cigar());
        if (settings.extend()) {
            columns.clear();
            long limit = bases.inContig(track.queryEnd() + REACH);
            bases.extendRight(track.referenceEnd(), track.queryEnd(), limit, columns);
            rule.addBestPart(columns.build(), false, cigar);
        }
        Alignment raw = genomes.alignment(referenceStart, queryStart, reverse, cigar.build());
        return new Trimmer(genomes).withUnknownLettersMarked(raw);
    }

    /** Extension can bring an alignment onto another, or into its span. */
    private List<Alignment> withoutShadows(List<Alignment> alignments) {
        alignments.sort(Comparator.comparingLong(Alignment::queryStart)
                .thenComparingLong(alignment -> -alignment.queryEnd())
                .thenComparingLong(alignment -> -alignment.cigar().score()));
        List<Alignment> kept = new ArrayList<>();
        List<Alignment> around = new ArrayList<>();
        for (Alignment alignment : alignments) {
            around.removeIf(other -> other.queryEnd() <= alignment.queryStart());
            if (around.stream().noneMatch(other -> shadows(other, alignment))) {
                kept.add(alignment);
                around.add(alignment);
            }
        }
        return kept;
    }

    private boolean shadows(Alignment outer, Alignment inner) {
        long[] margins = {
            inner.referenceStart() - outer.referenceStart(), outer.referenceEnd() - inner.referenceEnd(),
            inner.queryStart() - outer.queryStart(), outer.queryEnd() - inner.queryEnd()
        };
        for (long margin : margins) {
            if (margin < 0 || (margin > 0 && !settings.simplify())) {
                return false;
            }
        }
        return true;
    }
}
