package org.caudex.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random records r0, r1, ... of DNA or protein, for tests that hold for any alphabet. */
public record Sample(List<String> records, boolean dna) {
    public static Sample random(Random random, int size) {
        List<String> records = Genomes.reference(random, size);
        boolean dna = random.nextInt(4) != 0;
        return new Sample(
                dna
                        ? records
                        : records.stream()
                                .map(record -> record.replace('-', 'W'))
                                .toList(),
                dna);
    }

    public String fasta() {
        return Genomes.fasta("r", records);
    }

    public String alphabet() {
        return dna ? " --alphabet dna" : " --alphabet protein";
    }

    public boolean matches(char a, char b) {
        return a == b && (!dna || Genomes.isBase(a));
    }

    public int commonPrefix(String a, int from, String b, int otherFrom) {
        int length = 0;
        while (from + length < a.length()
                && otherFrom + length < b.length()
                && matches(a.charAt(from + length), b.charAt(otherFrom + length))) {
            length++;
        }
        return length;
    }

    public boolean canMatch(String letters) {
        return commonPrefix(letters, 0, letters, 0) == letters.length();
    }

    public static String row(Object... fields) {
        return Stream.of(fields).map(String::valueOf).collect(Collectors.joining("\t"));
    }
}
