package org.caudex.io.sam;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.caudex.io.reads.ReadBatch;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.RecordSink;
import org.caudex.support.ByteBuilder;

/**
 * The read of one SAM, BAM or CRAM record. Its bytes are the name, with /1 or /2 for a mate, then the letters, the
 * qualities as FASTQ has them, and the tags as BAM has them. A decoder fills it again and again.
 */
public final class SamRead {
    /** A record without qualities gets quality 1 for each base, as it does in samtools. */
    private static final byte MISSING_QUALITY = '!' + 1;
    /** Every letter has this bit, and '=' lacks it. */
    private static final int LETTER_BIT = 0x40;
    /** These tags hold a byte for each base, so an aligner reverses them along with the bases. */
    private static final BitSet PER_BASE_TAGS = SamTags.names("OQ U2 E2");

    private static final int SECOND_CALLS = SamTags.name("E2");
    private static final int READ_GROUP = SamTags.name("RG");
    private static final byte[] COMPLEMENTS = new byte[1 << Byte.SIZE];

    static {
        for (int letter = 0; letter < COMPLEMENTS.length; letter++) {
            COMPLEMENTS[letter] = Iupac.complement(letter);
        }
    }

    private final ByteBuilder bytes;
    private int flags;
    /** Where the part of the name that both mates share ends. It excludes a /1 or /2 that some tools leave in. */
    private int stemEnd;

    private int lettersStart;
    private int length;

    SamRead(int capacity) {
        bytes = new ByteBuilder(capacity);
    }

    public SamRead copy() {
        SamRead copy = new SamRead(bytes.size());
        copy.bytes.put(bytes.array(), 0, bytes.size());
        copy.flags = flags;
        copy.stemEnd = stemEnd;
        copy.lettersStart = lettersStart;
        copy.length = length;
        return copy;
    }

    /** Starts a record, and returns whether it is primary. The rest of any other record need not be decoded. */
    boolean start(int recordFlags) {
        flags = recordFlags | SamFlags.FROM_SAM;
        bytes.truncate(0);
        return isPrimary();
    }

    boolean isPrimary() {
        return (flags & SamFlags.SECONDARY_OR_SUPPLEMENTARY) == 0;
    }

    /** Stores the name, makes room for the letters and then the qualities, and returns where the letters start. */
    int nameAndLength(byte[] source, int from, int to, int letters) {
        stemEnd = bytes.put(source, from, to).size();
        if (mate() != 0) {
            stemEnd -= stemEnd > 2 && source[to - 2] == '/' && source[to - 1] == '0' + mate() ? 2 : 0;
            bytes.put('/').put('0' + mate());
        }
        length = letters;
        lettersStart = bytes.extend(2L * letters);
        return lettersStart;
    }

    /** Returns the buffer, in which the decoder writes the letters and qualities and to which it adds the tags. */
    ByteBuilder bytes() {
        return bytes;
    }

    void lackQualities() {
        flags |= SamFlags.NO_QUALITIES;
        Arrays.fill(bytes.array(), lettersStart + length, tagsStart(), MISSING_QUALITY);
    }

    private int tagsStart() {
        return lettersStart + 2 * length;
    }

    /** Checks what was decoded, and restores the orientation in which the read was sequenced. */
    void finish() throws IOException {
        refuseEqualsSigns();
        byte[] array = bytes.array();
        boolean reversed = (flags & SamFlags.REVERSE) != 0;
        if (reversed) {
            reverseComplement(array, lettersStart, lettersStart + length);
            reverse(array, lettersStart + length, tagsStart());
        }
        int tag = tagsStart();
        while (tag < bytes.size()) {
            int end = SamTags.end(array, tag, bytes.size());
            if (end < 0) {
                throw new IOException("a tag is truncated or corrupt");
            }
            if (reversed && array[tag + SamTags.TYPE_OFFSET] == 'Z') {
                reverseTag(array, tag, end);
            }
            tag = end;
        }
    }

    private void refuseEqualsSigns() throws IOException {
        byte[] array = bytes.array();
        int end = lettersStart + length;
        int common = LETTER_BIT;
        for (int i = lettersStart; i < end; i++) {
            common &= array[i];
        }
        if (common == 0 && SamTagText.fieldEnd(array, lettersStart, end, '=') < end) {
            throw new IOException("'=' stands for bases of the reference, as samtools calmd -e writes them, so the"
                    + " read's own bases are unknown; use the file from before that step");
        }
    }

    private static void reverseTag(byte[] array, int tag, int end) {
        int name = SamTags.name(array, tag);
        if (name == SECOND_CALLS) {
            reverseComplement(array, tag + SamTags.VALUE_OFFSET, end - 1);
        } else if (PER_BASE_TAGS.get(name)) {
            reverse(array, tag + SamTags.VALUE_OFFSET, end - 1);
        }
    }

    private static void reverseComplement(byte[] array, int from, int to) {
        for (int left = from, right = to - 1; left <= right; left++, right--) {
            byte letter = COMPLEMENTS[array[left] & 0xFF];
            array[left] = COMPLEMENTS[array[right] & 0xFF];
            array[right] = letter;
        }
    }

    private static void reverse(byte[] array, int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            byte kept = array[left];
            array[left] = array[right];
            array[right] = kept;
        }
    }

    /** Returns 1 for a first mate, 2 for a second, and 0 for any other read. */
    public int mate() {
        return SamFlags.mate(flags);
    }

    /** Returns the name that both mates have. */
    public String stem() {
        return new String(bytes.array(), 0, stemEnd, StandardCharsets.ISO_8859_1);
    }

    public boolean isMateOf(SamRead other) {
        return mate() != other.mate()
                && Arrays.equals(bytes.array(), 0, stemEnd, other.bytes.array(), 0, other.stemEnd);
    }

    /** Returns the bytes of the RG tag, or an empty string if there is none. */
    public String readGroup() {
        byte[] array = bytes.array();
        int tag = tagsStart();
        while (tag < bytes.size()) {
            int end = SamTags.end(array, tag, bytes.size());
            if (SamTags.name(array, tag) == READ_GROUP) {
                return new String(array, tag, end - tag, StandardCharsets.ISO_8859_1);
            }
            tag = end;
        }
        return "";
    }

    public void emit(RecordSink sink) {
        byte[] array = bytes.array();
        sink.header(array, 0, lettersStart);
        sink.letters(array, lettersStart, lettersStart + length);
        sink.qualities(array, lettersStart + length, tagsStart());
        sink.endRecord();
        if (sink instanceof ReadBatch batch) {
            batch.marks().setSamFields(batch.count() - 1, flags, array, tagsStart(), bytes.size());
        }
    }
}
