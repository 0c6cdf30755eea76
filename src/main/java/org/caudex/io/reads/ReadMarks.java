package org.caudex.io.reads;

import java.util.Arrays;
import org.caudex.io.sam.SamFlags;
import org.caudex.io.sam.SamTags;
import org.caudex.support.ByteBuilder;

/**
 * What FASTQ cannot say of a batch's reads: which are mates, and the flags and tags of those from SAM. Reads are
 * marked in order. Those past the last marked one are single and have neither, so plain reads cost nothing here.
 */
public final class ReadMarks {
    private final ByteBuilder tags = new ByteBuilder(0);
    private byte[] mates = new byte[0];
    private int[] flags = new int[0];
    private int[] tagEnds = new int[0];
    private int marked;

    ReadMarks() {}

    void clear() {
        marked = 0;
        tags.truncate(0);
    }

    /** Forgets the reads from this one on. */
    void truncate(int read) {
        tags.truncate(tagsStart(read));
        marked = Math.min(marked, read);
    }

    /** Whether all reads are single, and without flags or tags. */
    public boolean isEmpty() {
        return marked == 0;
    }

    /** Returns 1 or 2 for a read whose mate stands next to it in the batch, and else 0. */
    public int mate(int read) {
        return read < marked ? mates[read] : 0;
    }

    /** Returns 2 if a pair starts at this read, and 1 if the read is single. */
    public int fragmentSize(int first) {
        return mate(first) == 0 ? 1 : 2;
    }

    /** Returns the {@link SamFlags} of the read's record, or 0. */
    public int flags(int read) {
        return read < marked ? flags[read] : 0;
    }

    /** Returns the tags of all reads, in the form that {@link SamTags} reads. */
    public byte[] tags() {
        return tags.array();
    }

    public int tagsStart(int read) {
        return read == 0 ? 0 : tagsEnd(read - 1);
    }

    public int tagsEnd(int read) {
        return read < marked ? tagEnds[read] : tags.size();
    }

    int tagBytes() {
        return tags.size();
    }

    void setMate(int read, int mate) {
        markUpTo(read);
        mates[read] = (byte) mate;
    }

    /** Marks two neighbours as a pair. Either of them may be the first mate. */
    void setPair(int firstMate, int secondMate) {
        setMate(firstMate, 1);
        setMate(secondMate, 2);
    }

    /** Marks each two of an unmarked batch's reads as a first and a second mate. */
    void setAllPairs(int readCount) {
        markUpTo(readCount - 1);
        for (int read = 0; read < readCount; read++) {
            mates[read] = (byte) (1 + (read & 1));
        }
    }

    /** Sets the flags and tags of the batch's last read. */
    public void setSamFields(int read, int samFlags, byte[] source, int tagsFrom, int tagsTo) {
        markUpTo(read);
        flags[read] = samFlags;
        tagEnds[read] = tags.put(source, tagsFrom, tagsTo).size();
    }

    private void markUpTo(int read) {
        if (read >= mates.length) {
            mates = Arrays.copyOf(mates, 2 * read + 2);
            flags = Arrays.copyOf(flags, mates.length);
            tagEnds = Arrays.copyOf(tagEnds, mates.length);
        }
        for (; marked <= read; marked++) {
            mates[marked] = 0;
            flags[marked] = 0;
            tagEnds[marked] = tags.size();
        }
    }
}
