package org.caudex.io.reads;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.function.Consumer;
import org.caudex.io.sam.SamTagText;
import org.caudex.io.sam.SamTags;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.ByteBuilder;
import org.jspecify.annotations.Nullable;

/** Makes a run's FASTQ and FASTA writers, which put the chosen tags into headers, or warn once that tags are lost. */
public final class FastqTags {
    public static final String ALL = "all";

    private static final int PROGRAM = SamTags.name("PG");

    private final boolean all;
    private final BitSet chosen;
    private final Consumer<String> warnings;
    private final ByteBuilder text = new ByteBuilder(0);
    private boolean mayWarn;

    /** The choice is {@link #ALL}, tag names separated by commas, or null if the user made none. */
    public FastqTags(@Nullable String choice, Consumer<String> warnings) {
        all = ALL.equals(choice);
        chosen = SamTags.names(choice == null || all ? "" : choice);
        mayWarn = choice == null;
        this.warnings = warnings;
    }

    public ReadWriter writerTo(TextBuffer out) {
        return new ReadWriter() {
            @Override
            public void write(ReadBatch reads, int first, int read) {
                if (reads.marks().tagsStart(read) == reads.marks().tagsEnd(read)) {
                    out.put(reads.bytes(), reads.start(read), reads.end(read));
                } else {
                    writeTagged(reads, read, out);
                }
            }

            @Override
            public void writeMates(ReadBatch reads, int from, int to, int half) {
                if (from < to) {
                    out.put(reads.bytes(), reads.start(from + half), reads.end(to - 2 + half));
                }
            }

            @Override
            public void writeUnmarked(ReadBatch reads, int from, int to) {
                out.put(reads.bytes(), reads.start(from), reads.start(to));
            }
        };
    }

    private void writeTagged(ReadBatch reads, int read, TextBuffer out) {
        ReadMarks marks = reads.marks();
        byte[] tags = marks.tags();
        text.truncate(0);
        int tag = marks.tagsStart(read);
        while (tag < marks.tagsEnd(read)) {
            int end = SamTags.end(tags, tag, marks.tagsEnd(read));
            if (all || chosen.get(SamTags.name(tags, tag))) {
                SamTagText.format(tags, tag, end, text);
            } else if (mayWarn && !SamTags.isAboutAlignment(tags, tag) && SamTags.name(tags, tag) != PROGRAM) {
                mayWarn = false;
                warnings.accept("FASTQ output drops the reads' tags, such as "
                        + new String(tags, tag, 2, StandardCharsets.ISO_8859_1)
                        + "; keep them with --tags, or with an output of screen that ends in .bam");
            }
            tag = end;
        }
        out.put(reads.bytes(), reads.start(read), reads.headerEnd(read)).put(text.array(), 0, text.size());
        out.put(reads.bytes(), reads.headerEnd(read), reads.end(read));
    }
}
