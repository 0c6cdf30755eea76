package org.caudex.index.file;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The sections of index files. docs/index-format.md describes them. */
enum Section {
    HEADERS,
    HEADER_STARTS,
    RECORD_STARTS,
    RUN_BOUNDS,
    OTHER_STARTS,
    OTHER_LETTERS,
    BASES,
    SUFFIXES,
    LCP,
    PREFIXES,
    LONG_LCP_STARTS,
    LONG_LCP_VALUES,
    PARAMETERS,
    PIECE_BOUNDS,
    MINIMIZER_BUCKETS,
    MINIMIZER_TAGS,
    MINIMIZER_POSITIONS,
    LMER_BUCKETS,
    LMER_TAGS,
    LMER_POSITIONS;

    static final List<Section> MINIMIZER_TABLE = List.of(MINIMIZER_BUCKETS, MINIMIZER_TAGS, MINIMIZER_POSITIONS);
    static final List<Section> LMER_TABLE = List.of(LMER_BUCKETS, LMER_TAGS, LMER_POSITIONS);

    /** Returns a format's sections in the order of the header's table and of the file. */
    static List<Section> ofFormat(int version) {
        List<Section> sections = new ArrayList<>();
        if (version == IndexHeader.FULL_VERSION) {
            sections.addAll(EnumSet.range(HEADERS, LONG_LCP_VALUES));
        } else {
            sections.addAll(List.of(PARAMETERS, PIECE_BOUNDS, BASES));
            sections.addAll(MINIMIZER_TABLE);
            sections.addAll(LMER_TABLE);
        }
        return sections;
    }

    /** Tells whether it is read through one buffer, which its largest size just fits. */
    boolean isOneBuffer() {
        return this == BASES || this == PIECE_BOUNDS || this == MINIMIZER_BUCKETS || this == LMER_BUCKETS;
    }

    /** Tells whether it stays in the file and is read on demand, rather than copied when the index opens. */
    boolean isMapped() {
        return this == BASES || this == SUFFIXES || this == LCP || this == PREFIXES || compareTo(PARAMETERS) > 0;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
