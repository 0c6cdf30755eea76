package org.caudex.testing;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Net;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;

/** Seeded random DNA with the features that break matchers, and its conversions. */
public final class Genomes {
    private Genomes() {}

    public static String random(Random random, int length, String letters) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(letters.charAt(random.nextInt(letters.length())));
        }
        return text.toString();
    }

    public static String random(Random random, int length) {
        return random(random, length, "ACGT");
    }

    /**
     * Returns records of random pieces, N, periodic stretches, and copies of the sources on both strands. Some are tiny
     * or empty.
     */
    public static List<String> tricky(Random random, int size, List<String> sources) {
        List<String> records = new ArrayList<>();
        StringBuilder pool = new StringBuilder(String.join("", sources));
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int length = random.nextInt(5) == 0 ? random.nextInt(4) : random.nextInt(size);
            StringBuilder record = new StringBuilder();
            while (record.length() < length) {
                String piece = piece(random, 1 + random.nextInt(length), pool);
                record.append(piece);
                pool.append(piece);
            }
            records.add(record.toString());
        }
        return records;
    }

    /** Returns records as {@link #tricky} does, but with at least one base, as a reference needs. */
    public static List<String> reference(Random random, int size) {
        List<String> records = tricky(random, size, List.of());
        if (!String.join("", records).matches(".*[ACGT].*")) {
            records.add(random(random, 1 + random.nextInt(3)));
        }
        return records;
    }

    private static String piece(Random random, int length, StringBuilder pool) {
        int from = random.nextInt(pool.length() + 1);
        String copy = pool.substring(from, Math.min(pool.length(), from + length));
        return switch (random.nextInt(9)) {
            case 0 -> random(random, 1 + random.nextInt(3), "NNNR-");
            case 1 -> random(random, 1 + random.nextInt(4)).repeat(length).substring(0, length);
            case 2 -> random(random, 1 + length / 4, "AAAC");
            case 3, 4 -> copy;
            case 5 -> reverseComplement(copy);
            case 6 -> random(random, 1);
            default -> random(random, 1 + length / 2);
        };
    }

    public static String fibonacci(int length) {
        String older = "A";
        String newer = "AC";
        while (newer.length() < length) {
            String joined = newer + older;
            older = newer;
            newer = joined;
        }
        return newer.substring(0, length);
    }

    public static boolean isBase(char letter) {
        return "ACGT".indexOf(letter) >= 0;
    }

    public static String reverseComplement(String dna) {
        StringBuilder result = new StringBuilder();
        for (int i = dna.length() - 1; i >= 0; i--) {
            int index = "ACGTRYKMBVDH".indexOf(dna.charAt(i));
            result.append(index < 0 ? dna.charAt(i) : "TGCAYRMKVBHD".charAt(index));
        }
        return result.toString();
    }

    /** Names the records by the prefix and their number from 0. */
    public static String fasta(String prefix, List<String> records) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < records.size(); i++) {
            text.append('>')
                    .append(prefix)
                    .append(i)
                    .append('\n')
                    .append(records.get(i))
                    .append('\n');
        }
        return text.toString();
    }

    public static PackedDna pack(List<String> records) {
        PackedDnaBuilder builder = new PackedDnaBuilder(0);
        SequenceReader.ofDna(open(fasta("r", records).getBytes(StandardCharsets.US_ASCII)))
                .readAll(builder);
        return builder.build();
    }

    public static AlignedGenomes aligned(PackedDna reference, PackedDna query, List<Alignment> oneToOne) {
        Net net = Net.of(reference.records(), query.records(), oneToOne);
        return new AlignedGenomes(reference, query, oneToOne, net, oneToOne);
    }

    public static InputFile open(byte[] content) {
        return new Inputs(new ByteArrayInputStream(content), warning -> {}).open("-");
    }

    /** Returns the records as a text lays them out, with '$' on the empty position after each. */
    public static String joined(List<String> records) {
        return String.join("$", records) + "$";
    }

    /** Returns how many bases agree from two places on. */
    public static int commonPrefix(String a, int from, String b, int otherFrom) {
        int length = 0;
        while (from + length < a.length()
                && otherFrom + length < b.length()
                && isBase(a.charAt(from + length))
                && a.charAt(from + length) == b.charAt(otherFrom + length)) {
            length++;
        }
        return length;
    }

    public static int occurrences(String text, String pattern) {
        int count = 0;
        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
            count++;
        }
        return count;
    }
}
