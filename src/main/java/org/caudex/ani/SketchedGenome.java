package org.caudex.ani;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.caudex.index.Reference;
import org.caudex.io.Inputs;
import org.jspecify.annotations.Nullable;

/** A genome's sketch, and its sequence if there is room for it. Otherwise its file is read again when it is needed. */
final class SketchedGenome {
    private final String file;
    private final long length;
    private final Sketch sketch;
    private final @Nullable Reference kept;

    /** Takes its bases from the room that all genomes share. A pipe cannot be read again, so it is always kept. */
    SketchedGenome(Inputs inputs, String file, AtomicLong room) {
        this.file = file;
        Reference loaded = Reference.load(inputs, List.of(file));
        length = loaded.dna().records().totalLength();
        sketch = new Sketch(loaded.dna());
        kept = room.addAndGet(-loaded.dna().size()) >= 0 || !Inputs.canReadAgain(file) ? loaded : null;
    }

    String file() {
        return file;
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
            return Reference.load(Inputs.withoutWarnings(), List.of(file));
        }
        return kept.hasIndex() ? kept : Reference.of(kept.text(), file);
    }
}
