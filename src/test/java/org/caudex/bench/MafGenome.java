package org.caudex.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Rebuilds the records of one species from a whole-genome alignment, with N for the inner parts that the alignment
 * lacks: {@code java MafGenome.java SPECIES <MAF >FASTA}.
 */
public final class MafGenome {
    private static final int LINE = 80;

    private MafGenome() {}

    public static void main(String[] args) throws IOException {
        String prefix = "s " + args[0] + ".";
        Map<String, StringBuilder> records = new LinkedHashMap<>();
        BufferedReader maf = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
        maf.lines()
                .filter(line -> line.startsWith(prefix))
                .forEach(line -> place(line.substring(prefix.length()).split("\\s+", -1), records));
        records.forEach(MafGenome::print);
    }

    /** The row has a name, start, length, strand, record length and letters. Its start counts along its own strand. */
    private static void place(String[] row, Map<String, StringBuilder> records) {
        int size = Integer.parseInt(row[4]);
        StringBuilder bases = records.computeIfAbsent(row[0], name -> new StringBuilder("N".repeat(size)));
        int at = Integer.parseInt(row[1]);
        for (char letter : row[5].replace("-", "").toCharArray()) {
            if (row[3].equals("+")) {
                bases.setCharAt(at, letter);
            } else {
                int base = "ACGTacgt".indexOf(letter);
                bases.setCharAt(size - 1 - at, base < 0 ? letter : "TGCAtgca".charAt(base));
            }
            at++;
        }
    }

    private static void print(String name, StringBuilder bases) {
        int start = 0;
        int end = bases.length();
        while (start < end && bases.charAt(start) == 'N') {
            start++;
        }
        while (start < end && bases.charAt(end - 1) == 'N') {
            end--;
        }
        StringBuilder text = new StringBuilder(">" + name + "\n");
        for (int at = start; at < end; at += LINE) {
            text.append(bases, at, Math.min(at + LINE, end)).append('\n');
        }
        System.out.print(text);
    }
}
