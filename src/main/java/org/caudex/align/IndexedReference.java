package org.caudex.align;

import org.caudex.align.seed.SeedLookup;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.index.Reference;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * A reference that queries can be aligned to, by any number of aligners and threads.
 *
 * @param contigs no alignment leaves its contig
 * @param records no chain leaves its record
 */
public record IndexedReference(DnaIndex index, Runs contigs, Runs records) {
    /** Indexes the reference unless it has an index. */
    public static IndexedReference of(Reference reference, Workers workers) {
        PackedDna text = reference.dna();
        return new IndexedReference(
                SeedLookup.indexOf(reference, workers),
                GenomePair.contigsOf(text),
                text.records().asRuns());
    }
}
