package org.caudex.io.sam;

/** The bits of a SAM record's FLAG field that concern a read, and two of Caudex's own above its 16 bits. */
public final class SamFlags {
    public static final int PAIRED = 0x1;
    public static final int UNMAPPED = 0x4;
    public static final int MATE_UNMAPPED = 0x8;
    public static final int FIRST = 0x40;
    public static final int SECOND = 0x80;
    public static final int FAILED_CHECKS = 0x200;
    /** The read comes from SAM, BAM or CRAM. */
    public static final int FROM_SAM = 1 << 16;
    /** The read's record had no qualities, so the read has placeholders for them. */
    public static final int NO_QUALITIES = 1 << 17;

    static final int REVERSE = 0x10;
    static final int SECONDARY_OR_SUPPLEMENTARY = 0x100 | 0x800;

    private SamFlags() {}

    /** Returns 1 for a first mate, 2 for a second, and 0 for any other read. */
    public static int mate(int flags) {
        return switch (flags & (PAIRED | FIRST | SECOND)) {
            case PAIRED | FIRST -> 1;
            case PAIRED | SECOND -> 2;
            default -> 0;
        };
    }
}
