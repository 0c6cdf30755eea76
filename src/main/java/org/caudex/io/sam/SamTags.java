package org.caudex.io.sam;

import java.util.BitSet;
import org.caudex.support.Words;

/**
 * Walks over tags as BAM stores them: two bytes of name, one of type, then the value. An array's value is the type of
 * its elements, their count in four bytes, and the elements. The bytes must go on for a word past the last tag.
 */
public final class SamTags {
    static final int TYPE_OFFSET = 2;
    static final int VALUE_OFFSET = 3;
    static final int ELEMENTS_OFFSET = 8;

    /** These tags describe an alignment: first those of the SAM specification, then of minimap2, Bowtie 2 and STAR. */
    private static final BitSet OF_ALIGNMENT = names("AM AS BQ CC CG CP H0 H1 H2 HI IH MC MD MQ NH NM OA OC OP PQ SA SM"
            + " TS UQ cg cm cs de dv ms nn rl s1 s2 tp zd YF YT jI jM nM");
    /** Aligners write these as numbers. As strings they hold barcodes and the like. */
    private static final BitSet OF_ALIGNMENT_UNLESS_STRING = names("X0 X1 XG XM XN XO XS YS");
    /** Aligners write these as one letter. As numbers they count trimmed signal or mark an adapter. */
    private static final BitSet OF_ALIGNMENT_IF_LETTER = names("ts XT");

    private static final int OTHER_HITS = name("XA");

    private SamTags() {}

    /** Returns a tag's two letters as one number. */
    public static int name(byte[] bytes, int tag) {
        return (bytes[tag] & 0xFF) << Byte.SIZE | (bytes[tag + 1] & 0xFF);
    }

    public static int name(String letters) {
        return letters.charAt(0) << Byte.SIZE | letters.charAt(1);
    }

    /** Returns the set of the tag names in a list that is separated by spaces or commas. */
    public static BitSet names(String list) {
        BitSet names = new BitSet();
        for (int at = 0; at < list.length(); at += 3) {
            names.set(name(list.substring(at)));
        }
        return names;
    }

    /** Tells whether the tag means nothing once its read is unaligned. */
    public static boolean isAboutAlignment(byte[] bytes, int tag) {
        int name = name(bytes, tag);
        byte type = bytes[tag + TYPE_OFFSET];
        return OF_ALIGNMENT.get(name)
                || name == OTHER_HITS
                || (type != 'Z' && OF_ALIGNMENT_UNLESS_STRING.get(name))
                || (type == 'A' && OF_ALIGNMENT_IF_LETTER.get(name));
    }

    /** Returns where the tag ends, or -1 if it is corrupt or goes past the limit. */
    public static int end(byte[] bytes, int tag, int limit) {
        if (limit - tag <= VALUE_OFFSET) {
            return -1;
        }
        byte type = bytes[tag + TYPE_OFFSET];
        int value = tag + VALUE_OFFSET;
        long end = value + (long) width(type);
        if (type == 'Z' || type == 'H') {
            end = value + 1L;
            while (end <= limit && bytes[(int) end - 1] != 0) {
                end++;
            }
        } else if (type == 'B' && width(bytes[value]) > 0) {
            end = tag + ELEMENTS_OFFSET + width(bytes[value]) * number(bytes, value + 1, 'I');
        }
        return end > value && end <= limit ? (int) end : -1;
    }

    /** Returns the size in bytes of a value of this type, or 0 if the size is not fixed. */
    static int width(int type) {
        return switch (type) {
            case 'A', 'c', 'C' -> 1;
            case 's', 'S' -> 2;
            case 'i', 'I', 'f' -> 4;
            default -> 0;
        };
    }

    /** Reads a little-endian integer of a BAM type. The types in lower case are signed. */
    static long number(byte[] bytes, int at, int type) {
        int unused = Long.SIZE - Byte.SIZE * width(type);
        long atTop = Words.read(bytes, at) << unused;
        return type >= 'a' ? atTop >> unused : atTop >>> unused;
    }
}
