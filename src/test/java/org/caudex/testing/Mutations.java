package org.caudex.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes changed copies of DNA. */
public final class Mutations {
    private Mutations() {}

    /** Returns a copy with another base at each of the positions. */
    public static String withSnpsAt(String bases, int... positions) {
        char[] letters = bases.toCharArray();
        for (int at : positions) {
            letters[at] = letters[at] == 'A' ? 'C' : 'A';
        }
        return new String(letters);
    }

    /** Returns a copy with another base in the middle of each stretch of so many. */
    public static String withSnpEvery(int spacing, String bases) {
        return withSnpsAt(
                bases,
                IntStream.iterate(spacing / 2, at -> at < bases.length(), at -> at + spacing)
                        .toArray());
    }

    /** Returns a copy with SNPs at this rate, and none in its first and last 30 bases. */
    public static String drifted(Random random, String bases, double rate) {
        char[] letters = bases.toCharArray();
        for (int at = 30; at < letters.length - 30; at++) {
            if (random.nextDouble() < rate) {
                letters[at] = "ACGT".replace(bases.substring(at, at + 1), "").charAt(random.nextInt(3));
            }
        }
        return new String(letters);
    }

    /** Returns a copy with an edit about every so many bases. A fifth are indels of up to the given length. */
    public static String mutated(Random random, String bases, int distance, int maxIndel) {
        StringBuilder copy = new StringBuilder();
        for (int i = 0; i < bases.length(); i++) {
            switch (random.nextInt(distance) == 0 ? random.nextInt(10) : -1) {
                case -1 -> copy.append(bases.charAt(i));
                case 0 -> copy.append(bases.charAt(i)).append(Genomes.random(random, 1 + random.nextInt(maxIndel)));
                case 1 -> i += random.nextInt(maxIndel);
                default -> copy.append(Genomes.random(random, 1, "ACGT".replace(bases.substring(i, i + 1), "")));
            }
        }
        return copy.toString();
    }

    /** Returns pieces of the reference, mutated and on either strand, between unrelated bases and unknown letters. */
    public static List<String> relative(Random random, List<String> reference) {
        String source = String.join("", reference);
        List<String> records = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            StringBuilder record = new StringBuilder();
            for (int pieces = random.nextInt(8); pieces > 0; pieces--) {
                int from = random.nextInt(source.length());
                String piece = source.substring(from, Math.min(source.length(), from + random.nextInt(4000)));
                piece = mutated(random, piece, 4 + random.nextInt(100), 1 + random.nextInt(60));
                record.append(random.nextBoolean() ? piece : Genomes.reverseComplement(piece));
                record.append(Genomes.random(random, random.nextInt(20), random.nextBoolean() ? "N" : "ACGT"));
            }
            records.add(record.toString());
        }
        return records;
    }
}
