package org.caudex.align;

import org.caudex.sequence.BasePacker;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Runs;

/**
 * A query genome with its reverse complement and its contigs. Making it needs no reference, so another thread can do
 * that while the reference is indexed.
 */
public final class PreparedQuery {
    private final PackedDna dna;
    private final PackedBases reversed;
    private final Runs contigs;

    public PreparedQuery(PackedDna dna) {
        this.dna = dna;
        contigs = GenomePair.contigsOf(dna);
        BasePacker packer = new BasePacker(dna.size());
        packer.appendReverseComplement(dna.bases(), 0, dna.size());
        reversed = packer.bases();
    }

    public PackedDna dna() {
        return dna;
    }

    PackedBases reversed() {
        return reversed;
    }

    Runs contigs() {
        return contigs;
    }
}
