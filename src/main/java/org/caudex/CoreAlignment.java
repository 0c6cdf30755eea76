package org.caudex;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.caudex.concurrent.Workers;
import org.caudex.core.CoreGenome;
import org.caudex.core.MaskReader;
import org.caudex.core.SnpDistances;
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
                query -> Reference.load(inputs, List.of(names.get(query))).dna(),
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
            distances = new SnpDistances(core);
        }
        return distances.between(first, second);
    }
}
