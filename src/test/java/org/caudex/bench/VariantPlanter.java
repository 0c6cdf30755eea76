package org.caudex.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes a relative of a genome whose differences are known. It uses only the JDK, so that the benchmark can run it as
 * a source file: {@code java VariantPlanter.java copy|draft REF PREFIX SNP_RATE SEED}.
 *
 * <p>PREFIX.fa gets SNPs, and a tenth as many indels of under 50 bases, which PREFIX.vcf lists. A copy keeps the
 * records, and holds one at a time in memory. A draft also gets an event in each 100 kb, which PREFIX.events.bed lists,
 * and is cut into shuffled contigs of about 300 kb on either strand.
 */
public final class VariantPlanter {
    private static final String BASES = "ACGT";
    private static final List<String> KINDS = List.of("insertion", "deletion", "duplication", "inversion");
    private static final int BLOCK = 100_000;
    private static final int LINE = 80;
    private static final int LONGEST_INDEL = 49;

    /** Closer variants could be explained as well by other ones, and the truth would be in doubt. */
    private static final int SPACING = 12;

    /** No aligner can be held to a variant this near a breakpoint, a contig's end or an N. */
    private static final int MARGIN = 50;

    private final Random random;
    private final double snpRate;
    private final Writer vcf;
    private final StringBuilder events = new StringBuilder();
    private final List<StringBuilder> contigs = new ArrayList<>();
    private String name = "";
    private String bases = "";

    private VariantPlanter(double snpRate, long seed, Writer vcf) {
        this.snpRate = snpRate;
        this.random = new Random(seed);
        this.vcf = vcf;
    }

    public static void main(String[] args) throws IOException {
        boolean draft = args[0].equals("draft");
        try (BufferedReader reference = Files.newBufferedReader(Path.of(args[1]));
                Writer fasta = Files.newBufferedWriter(Path.of(args[2] + ".fa"));
                Writer vcf = Files.newBufferedWriter(Path.of(args[2] + ".vcf"))) {
            vcf.write("##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
            VariantPlanter planter = new VariantPlanter(Double.parseDouble(args[3]), Long.parseLong(args[4]), vcf);
            planter.plant(reference, draft, fasta);
            if (draft) {
                Files.writeString(Path.of(args[2] + ".events.bed"), planter.events);
            }
        }
    }

    private void plant(BufferedReader reference, boolean draft, Writer fasta) throws IOException {
        for (String line = reference.readLine(); line != null; ) {
            name = line.substring(1).split("\\s", 2)[0];
            StringBuilder letters = new StringBuilder();
            while ((line = reference.readLine()) != null && !line.startsWith(">")) {
                letters.append(line.toUpperCase(Locale.ROOT));
            }
            bases = letters.toString();
            if (draft) {
                addContigs();
            } else {
                letters.setLength(0);
                addMutated(0, bases.length(), letters);
                write(name, letters.toString(), fasta);
            }
        }
        Collections.shuffle(contigs, random);
        for (int i = 0; i < contigs.size(); i++) {
            String contig = contigs.get(i).toString();
            write("contig" + (i + 1), random.nextBoolean() ? contig : otherStrand(contig), fasta);
        }
    }

    private static void write(String name, String letters, Writer fasta) throws IOException {
        fasta.write(">" + name + "\n");
        for (int at = 0; at < letters.length(); at += LINE) {
            fasta.write(letters, at, Math.min(LINE, letters.length() - at));
            fasta.write('\n');
        }
    }

    private void addContigs() throws IOException {
        for (int start = 0; start < bases.length(); start += BLOCK) {
            if (start == 0 || random.nextInt(3) == 0) {
                contigs.add(new StringBuilder());
            }
            addBlock(start, Math.min(start + BLOCK, bases.length()), contigs.get(contigs.size() - 1));
        }
    }

    /** Puts an event of 100 to 10,000 bases near the middle, if the block is whole and its bases are known there. */
    private void addBlock(int start, int end, StringBuilder contig) throws IOException {
        int length = (int) (100 * Math.pow(100, random.nextDouble()));
        int from = start + BLOCK / 3 + random.nextInt(BLOCK / 3);
        if (end - start < BLOCK || !isKnown(from - 1000, from + length + 1000)) {
            addMutated(start, end, contig);
            return;
        }
        String kind = KINDS.get(random.nextInt(KINDS.size()));
        int to = kind.equals("insertion") ? from : from + length;
        addMutated(start, from, contig);
        contig.append(
                switch (kind) {
                    case "insertion" -> randomBases(length);
                    case "duplication" -> bases.substring(from, to).repeat(2);
                    case "inversion" -> otherStrand(bases.substring(from, to));
                    default -> "";
                });
        addMutated(to, end, contig);
        events.append("%s\t%d\t%d\t%s\t%d\n".formatted(name, from, to, kind, length));
    }

    private void addMutated(int start, int end, StringBuilder out) throws IOException {
        int copied = start;
        for (int at = start + MARGIN + distance(); at < end - MARGIN - LONGEST_INDEL; at += distance()) {
            if (isKnown(at - MARGIN, at + LONGEST_INDEL + MARGIN)) {
                out.append(bases, copied, at);
                at += addVariant(at, out);
                copied = at;
            }
        }
        out.append(bases, copied, end);
    }

    /** Returns the number of reference bases that the variant replaces. */
    private int addVariant(int at, StringBuilder out) throws IOException {
        String before = bases.substring(at, at + 1);
        String after = before;
        int length = Math.min(LONGEST_INDEL, 1 + exponential(3));
        // Of 22 variants, 20 are SNPs.
        switch (random.nextInt(22)) {
            case 0 -> after += randomBases(length);
            case 1 -> before = bases.substring(at, at + 1 + length);
            default -> after = "" + BASES.charAt((BASES.indexOf(before) + 1 + random.nextInt(3)) % 4);
        }
        vcf.write(name + "\t" + (at + 1) + "\t.\t" + before + "\t" + after + "\t.\tPASS\t.\n");
        out.append(after);
        return before.length();
    }

    private int distance() {
        return SPACING + exponential(Math.max(0, 1 / (1.1 * snpRate) - SPACING));
    }

    private int exponential(double mean) {
        return (int) (-mean * Math.log(1 - random.nextDouble()));
    }

    private boolean isKnown(int start, int end) {
        int at = start;
        while (at < end && BASES.indexOf(bases.charAt(at)) >= 0) {
            at++;
        }
        return at == end;
    }

    private String randomBases(int length) {
        StringBuilder letters = new StringBuilder();
        random.ints(length, 0, 4).forEach(base -> letters.append(BASES.charAt(base)));
        return letters.toString();
    }

    private static String otherStrand(String letters) {
        StringBuilder complement = new StringBuilder();
        letters.chars().forEach(letter -> complement.append("NTGCA".charAt(BASES.indexOf(letter) + 1)));
        return complement.reverse().toString();
    }
}
