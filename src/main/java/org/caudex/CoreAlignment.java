package org.caudex;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.caudex.concurrent.Workers;
import org.caudex.core.Clusters;
import org.caudex.core.CoreGenome;
import org.caudex.core.MaskReader;
import org.caudex.core.NeighbourJoining;
import org.caudex.core.SnpDistances;
import org.caudex.core.output.CoreWriter;
import org.caudex.core.output.OutbreakWriter;
import org.caudex.index.GenomeSource;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.caudex.support.PositionSet;
import org.jspecify.annotations.Nullable;

/**
 * The core genome of many assemblies, from {@link GenomeIndex#core}. Genome 0 is the reference, and the queries follow
 * in their order. It is safe for any number of threads.
 */
public final class CoreAlignment {
    private final CoreGenome core;
    private @Nullable SnpDistances distances;

    CoreAlignment(Reference reference, List<Path> queries, double minPresent, @Nullable Path mask, Workers workers) {
        if (Double.isNaN(minPresent) || minPresent < 0 || minPresent > 1) {
            throw new IllegalArgumentException("minPresent must be a fraction from 0 to 1, not " + minPresent);
        }
        List<String> names = queries.stream().map(GenomeIndex::nameOf).toList();
        names.forEach(Inputs::checkReadable);
        Inputs inputs = GenomeIndex.files();
        PositionSet masked = mask == null
                ? PositionSet.NONE
                : MaskReader.read(
                        inputs, GenomeIndex.nameOf(mask), reference.dna().records());
        core = CoreGenome.of(
                reference,
                names.size(),
                query -> new GenomeSource("", names.get(query), null)
                        .load(inputs)
                        .dna(),
                minPresent,
                masked,
                workers);
    }

    /** Returns the number of reference positions in the core. */
    public long length() {
        return core.length();
    }

    /** Returns the number of core positions that vary. */
    public int siteCount() {
        return core.siteCount();
    }

    /** Returns the share of the reference, from 0 to 1, that a genome aligns to. */
    public double aligned(int genome) {
        return core.alignedShare(genome);
    }

    /** Returns a genome's letters at the SNP sites, with '-' for absent and 'N' for unknown. */
    public String row(int genome) {
        return new String(core.siteRow(genome), StandardCharsets.US_ASCII);
    }

    /** Passes on each SNP site in the order of the reference, with a letter for each genome. */
    public void sites(BiConsumer<GenomeIndex.Place, String> columns) {
        core.forEachSite((position, letters) -> columns.accept(
                GenomeIndex.place(core.records(), position, 1), new String(letters, StandardCharsets.US_ASCII)));
    }

    /** Returns the number of SNP sites at which both genomes have a base and the bases differ. */
    public synchronized int distance(int first, int second) {
        if (distances == null) {
            distances = core.distances();
        }
        return Math.max(0, distances.between(first, second));
    }

    /**
     * Compares each two queries over all that both are called at, as {@code --pairs} and {@code --recombination} do.
     */
    public Pairs pairs(boolean dropRecombination) {
        return new Pairs(core.pairs(dropRecombination));
    }

    /** The distances of the queries. As in the core, they are numbered from 1. */
    public static final class Pairs {
        private final SnpDistances distances;

        private Pairs(SnpDistances distances) {
            this.distances = distances;
        }

        /** Returns nothing if the two share less than a tenth of the reference. */
        public OptionalInt snps(int first, int second) {
            int snps = distances.between(first - 1, second - 1);
            return snps == SnpDistances.UNKNOWN ? OptionalInt.empty() : OptionalInt.of(snps);
        }

        public long sitesCompared(int first, int second) {
            return distances.sitesCompared(first - 1, second - 1);
        }

        /** Returns the members of each single-linkage cluster at up to so many SNPs, the largest first. */
        public List<List<Integer>> clusters(int threshold) {
            return Clusters.of(distances, threshold).stream()
                    .map(members -> members.stream().map(query -> query + 1).toList())
                    .toList();
        }

        /** Returns the neighbour-joining tree as Newick, with these names for the queries. */
        public String tree(List<String> names) {
            if (names.size() != distances.count()) {
                throw new IllegalArgumentException(
                        distances.count() + " queries need as many names, not " + names.size());
            }
            return OutbreakWriter.newick(NeighbourJoining.of(distances), CoreWriter.labelsOf(names));
        }
    }
}
