package org.caudex.bench;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;

/** Writes a seeded delta of repeats, in the shapes that are hard to chain. Usage: RepeatDelta SHAPE ALIGNMENTS */
public final class RepeatDelta {
    public enum Shape {
        /** Every copy of an interspersed repeat against every other, with ragged ends and 5% to 20% errors. */
        FAMILY,
        /** The same with identical copies at even distances, so that all chains tie. */
        IDENTICAL,
        /** The diagonals of one satellite array, which all overlap and have nearly the same identity. */
        TANDEM,
        /** Alignments of any length at any place, hundreds deep. */
        SCATTERED
    }

    private static final int COPY = 300;
    private static final int SPACING = 1000;
    private static final int UNIT = 171;

    private final Random random;
    private final int count;
    private final int copies;
    private final long length;
    private final Shape shape;

    public RepeatDelta(Shape shape, int count, Random random) {
        this.shape = shape;
        this.count = count;
        this.random = random;
        copies = (int) Math.ceil(Math.sqrt(count));
        length = shape == Shape.TANDEM ? (count / 2 + 2L) * UNIT : (copies + 2L) * SPACING;
    }

    public static void main(String[] args) {
        Shape shape = Shape.valueOf(args[0].toUpperCase(Locale.ROOT));
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        out.print("r.fa q.fa\nNUCMER\n");
        new RepeatDelta(shape, Integer.parseInt(args[1]), new Random(1)).write("r", "q", out);
        out.flush();
    }

    public void write(String reference, String query, PrintWriter out) {
        out.print(">" + reference + " " + query + " " + length + " " + length + "\n");
        for (int i = 0; i < count; i++) {
            out.print(
                    switch (shape) {
                        case FAMILY -> ofFamily(i / copies, i % copies);
                        case IDENTICAL -> alignment(placeOf(i / copies), placeOf(i % copies), COPY, 0, false);
                        case TANDEM -> diagonal((i + 1L) / 2 * UNIT, i % 2 == 0);
                        case SCATTERED -> anywhere();
                    });
        }
    }

    private static long placeOf(long copy) {
        return 1 + copy * SPACING;
    }

    private String ofFamily(int first, int second) {
        int skipped = random.nextInt(COPY / 3);
        int bases = COPY - skipped - random.nextInt(COPY / 3);
        long errors = bases * (5L + random.nextInt(16)) / 100;
        return alignment(placeOf(first) + skipped, placeOf(second) + skipped, bases, errors, (first + second) % 2 == 1);
    }

    private String diagonal(long shift, boolean inReference) {
        long bases = length - shift;
        long errors = bases / 20 + random.nextInt(3);
        return alignment(1 + (inReference ? shift : 0), 1 + (inReference ? 0 : shift), bases, errors, false);
    }

    private String anywhere() {
        int bases = 20 + random.nextInt(SPACING);
        long reference = 1 + random.nextLong(length - bases);
        return alignment(
                reference, 1 + random.nextLong(length - bases), bases, random.nextInt(bases / 5), random.nextBoolean());
    }

    private static String alignment(long reference, long query, long bases, long errors, boolean reverse) {
        long queryEnd = query + bases - 1;
        String inQuery = reverse ? queryEnd + " " + query : query + " " + queryEnd;
        return reference + " " + (reference + bases - 1) + " " + inQuery + " " + errors + " " + errors + " 0\n0\n";
    }
}
