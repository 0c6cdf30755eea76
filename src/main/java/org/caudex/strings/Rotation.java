package org.caudex.strings;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Text;

/** A circular record, rotated so that its letters come first in byte order among all its rotations. */
public final class Rotation {
    private final byte[] letters;
    private final int offset;
    private final boolean reverse;

    private Rotation(byte[] circle, boolean reverse) {
        int start = leastStart(circle);
        this.letters = new byte[circle.length];
        System.arraycopy(circle, start, letters, 0, circle.length - start);
        System.arraycopy(circle, 0, letters, circle.length - start, start);
        this.offset = reverse && start > 0 ? circle.length - start : start;
        this.reverse = reverse;
    }

    /** Returns a record's least rotation. The forward strand wins a tie. */
    public static Rotation least(Text text, int record, boolean bothStrands) {
        byte[] circle = new byte[text.records().length(record)];
        for (int i = 0; i < circle.length; i++) {
            circle[i] = text.letter(text.records().start(record) + i);
        }
        Rotation forward = new Rotation(circle, false);
        if (!bothStrands || text.alphabet() != Alphabet.DNA) {
            return forward;
        }
        for (int i = 0; i < circle.length; i++) {
            circle[i] = Iupac.complement(text.letter(text.records().end(record) - 1 - i));
        }
        Rotation backward = new Rotation(circle, true);
        return Arrays.compareUnsigned(backward.letters, forward.letters) < 0 ? backward : forward;
    }

    /**
     * Returns where the least rotation starts, by comparing two candidate starts (Shiloach 1981). At their first
     * difference the greater is ruled out, along with every start inside the letters that it had matched.
     */
    private static int leastStart(byte[] circle) {
        long best = 0;
        long rival = 1;
        for (int shared = 0; rival < circle.length && shared < circle.length; ) {
            int order = Byte.compareUnsigned(at(circle, best + shared), at(circle, rival + shared));
            if (order > 0) {
                long next = Math.max(rival, best + shared + 1);
                best = next;
                rival = next + 1;
            } else if (order < 0) {
                rival += shared + 1;
            }
            shared = order == 0 ? shared + 1 : 0;
        }
        return (int) best;
    }

    private static byte at(byte[] circle, long index) {
        return circle[(int) (index < circle.length ? index : index - circle.length)];
    }

    /** Returns the rotated letters. They are equal for equal circles, so they can serve as a key. */
    public ByteBuffer letters() {
        return ByteBuffer.wrap(letters).asReadOnlyBuffer();
    }

    /** Returns where the circle was cut, counted on the forward strand. */
    public int offset() {
        return offset;
    }

    public boolean isReverse() {
        return reverse;
    }
}
