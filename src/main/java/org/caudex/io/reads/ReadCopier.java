package org.caudex.io.reads;

import java.util.BitSet;
import org.caudex.io.sam.SamFlags;
import org.caudex.io.sam.SamTagText;
import org.caudex.io.sam.SamTags;
import org.caudex.support.ByteBuilder;

/** Copies reads from one batch to another, whole or in part, and leaves out the tags that a change makes wrong. */
public final class ReadCopier {
    private static final String MODIFICATIONS = "MM ML MN Mm Ml";
    private static final BitSet NONE = new BitSet();
    /** Base modifications are placed by counting letters, so masking makes them wrong. */
    private static final BitSet WRONG_IF_MASKED = SamTags.names(MODIFICATIONS);
    /**
     * Cutting also spoils the tags with a value for each base: other qualities and calls, nanopore moves and PacBio
     * kinetics.
     */
    private static final BitSet WRONG_IF_CUT =
            SamTags.names(MODIFICATIONS + " OQ BQ BD BI E2 U2 CS CQ mv fi fp ri rp ip pw");

    private final ByteBuilder scratch = new ByteBuilder(0);
    private boolean droppedTags;

    /** Whether any copy so far has lost a tag. */
    public boolean droppedTags() {
        return droppedTags;
    }

    public void copy(ReadBatch source, int read, ReadBatch target) {
        copy(source, read, 0, source.length(read), "", NONE, target);
    }

    /** Copies a read whose letters the caller will then mask in the target. */
    public void copyToMask(ReadBatch source, int read, ReadBatch target) {
        copy(source, read, 0, source.length(read), "", WRONG_IF_MASKED, target);
    }

    /** Copies the bases between two offsets, and adds a suffix to the name. */
    public void copyPiece(ReadBatch source, int read, int from, int to, String suffix, ReadBatch target) {
        copy(source, read, from, to, suffix, to - from == source.length(read) ? NONE : WRONG_IF_CUT, target);
    }

    private void copy(ReadBatch source, int read, int from, int to, String suffix, BitSet wrong, ReadBatch target) {
        byte[] bytes = source.bytes();
        scratch.truncate(0);
        scratch.put(bytes, source.nameStart(read), source.nameEnd(read)).put(suffix);
        addDescription(bytes, source.nameEnd(read), source.headerEnd(read), wrong);
        target.header(scratch.array(), 0, scratch.size());
        target.letters(bytes, source.lettersStart(read) + from, source.lettersStart(read) + to);
        if (source.hasQualities()) {
            target.qualities(bytes, source.qualitiesStart(read) + from, source.qualitiesStart(read) + to);
        }
        target.endRecord();
        ReadMarks marks = source.marks();
        keepTags(marks.tags(), marks.tagsStart(read), marks.tagsEnd(read), wrong);
        // A renamed piece is nobody's mate.
        int flags = marks.flags(read) & (suffix.isEmpty() ? -1 : ~(SamFlags.PAIRED | SamFlags.FIRST | SamFlags.SECOND));
        target.marks().setSamFields(target.count() - 1, flags, scratch.array(), 0, scratch.size());
        target.marks().setMate(target.count() - 1, marks.mate(read));
    }

    /** A header holds tags as words, each after a tab or a space. */
    private void addDescription(byte[] header, int from, int to, BitSet wrong) {
        int blank = from;
        while (blank < to) {
            int end = blank + 1;
            while (end < to && header[end] != '\t' && header[end] != ' ') {
                end++;
            }
            if (SamTagText.startsTag(header, blank + 1, end) && wrong.get(SamTags.name(header, blank + 1))) {
                droppedTags = true;
            } else {
                scratch.put(header, blank, end);
            }
            blank = end;
        }
    }

    private void keepTags(byte[] tags, int from, int to, BitSet wrong) {
        scratch.truncate(0);
        int tag = from;
        while (tag < to) {
            int end = SamTags.end(tags, tag, to);
            if (wrong.get(SamTags.name(tags, tag))) {
                droppedTags = true;
            } else {
                scratch.put(tags, tag, end);
            }
            tag = end;
        }
    }
}
