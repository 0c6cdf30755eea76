package org.caudex.ani;

import java.util.concurrent.atomic.AtomicLong;
import org.caudex.index.GenomeSource;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.jspecify.annotations.Nullable;

/** A genome's sketch, and its sequence if there is room for it. Otherwise its file is read again when it is needed. */
final class SketchedGenome {
    private final GenomeSource source;
    private final long length;
    private final Sketch sketch;
    private final @Nullable Reference kept;

    /** Takes its bases from the room that all genomes share. A pipe cannot be read again, so it is always kept. */
    SketchedGenome(Inputs inputs, GenomeSource source, AtomicLong room) {
        this.source = source;
        Reference loaded = source.load(inputs);
        length = loaded.dna().records().totalLength();
        sketch = new Sketch(loaded.dna());
        kept = room.addAndGet(-loaded.dna().size()) >= 0 || !Inputs.canReadAgain(source.file()) ? loaded : null;
    }

    String name() {
        return source.name();
    }

    String file() {
        return source.file();
    }

    /** Returns the genome's length, with its unknown letters. */
    long length() {
        return length;
    }

    Sketch sketch() {
        return sketch;
    }

    /** Returns the genome's sequence. An index that the caller builds on it is not kept here. */
    Reference open() {
        if (kept == null) {
            return source.load(Inputs.withoutWarnings());
        }
        return kept.hasIndex() ? kept : Reference.of(kept.text(), source.file());
    }
}
