package org.caudex;

import org.caudex.align.AlignSettings;
import org.caudex.align.Keep;

/**
 * The options of the command {@code align}, for {@link GenomeIndex}. It is immutable: each method returns a changed
 * copy, and throws {@link IllegalArgumentException} for a value that is out of range.
 */
public final class AlignOptions {
    /** These are the command's defaults. */
    public static final AlignOptions DEFAULT = new AlignOptions(AlignSettings.DEFAULT, false);

    private final AlignSettings settings;
    private final boolean linear;

    private AlignOptions(AlignSettings settings, boolean linear) {
        this.settings = settings;
        this.linear = linear;
    }

    /** Chooses the alignments that {@link GenomeAlignment#alignments} returns. */
    public AlignOptions withKeep(GenomeAlignment.Keep keep) {
        return with(Keep.valueOf(keep.name()), settings.minIdentity(), settings.minLength());
    }

    /** Sets the least identity of an alignment, from 0 to 1. */
    public AlignOptions withMinIdentity(double minIdentity) {
        return with(settings.keep(), minIdentity, settings.minLength());
    }

    /** Sets the fewest bases that an alignment has in each genome. */
    public AlignOptions withMinLength(int minLength) {
        return with(settings.keep(), settings.minIdentity(), minLength);
    }

    /**
     * Says whether the reference's records are whole linear chromosomes, so that another starting point or an
     * end-to-end join is an event. The word linear or circular in a record's header wins over this.
     */
    public AlignOptions withLinear(boolean areLinear) {
        return new AlignOptions(settings, areLinear);
    }

    private AlignOptions with(Keep keep, double minIdentity, int minLength) {
        return new AlignOptions(new AlignSettings(keep, minIdentity, minLength), linear);
    }

    AlignSettings settings() {
        return settings;
    }

    boolean linear() {
        return linear;
    }
}
