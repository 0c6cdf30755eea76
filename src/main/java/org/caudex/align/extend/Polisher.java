package org.caudex.align.extend;

import java.util.ArrayList;
import java.util.List;
import org.caudex.align.Alignment;
import org.caudex.align.GenomePair;

/** Turns what {@link ChainAligner} gives into alignments that score well throughout. Each thread needs its own. */
public final class Polisher {
    private final IndelRealigner realigner;
    private final Trimmer trimmer;

    public Polisher(GenomePair genomes) {
        realigner = new IndelRealigner(genomes);
        trimmer = new Trimmer(genomes);
    }

    public List<Alignment> polished(Alignment raw) {
        List<Alignment> parts = new ArrayList<>(1);
        trimmer.trim(realigner.realigned(raw), parts);
        return parts;
    }
}
