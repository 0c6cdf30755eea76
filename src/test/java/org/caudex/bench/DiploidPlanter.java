package org.caudex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes the two haplotypes of a diploid whose genotypes are known. It uses only the JDK, so that the benchmark can run
 * it as a source file: {@code java DiploidPlanter.java REF PREFIX SEED}, where REF has one record.
 *
 * <p>There is a site in about each kb, and at four in ten the haplotypes have different variants that overlap.
 * PREFIX.1.fa and PREFIX.2.fa are shuffled contigs of about 300 kb on either strand, each haplotype with gaps of its
 * own. PREFIX.truth has the rows that a VCF should have: the position, REF, and both haplotypes' alleles, with a dot
 * for an unknown one.
 */
public final class DiploidPlanter {
    private static final String BASES = "ACGT";
    private static final String UNKNOWN = ".";
    private static final int LONGEST_INDEL = 5000;
    private static final int SITES_PER_CONTIG = 300;
    private static final int MOST_SITES_IN_A_GAP = 5;

    /** No aligner can be held to a variant this near a contig's end or an N. */
    private static final int MARGIN = 200;

    /** A variant as a VCF spells it. Its position counts from 0. */
    private record Edit(int position, String reference, String allele) {
        static final Edit NONE = new Edit(-1, "", "");

        boolean isNone() {
            return position < 0;
        }

        int end() {
            return position + reference.length();
        }

        String alleleOver(String stretch) {
            return allele + stretch.substring(reference.length());
        }
    }

    private final class Haplotype {
        private final List<StringBuilder> contigs = new ArrayList<>(List.of(new StringBuilder()));
        private int sitesToSkip;

        boolean isPresent() {
            return sitesToSkip == 0;
        }

        void add(int from, int to, Edit edit) {
            StringBuilder contig = contigs.get(contigs.size() - 1);
            if (!isPresent()) {
                sitesToSkip--;
                return;
            }
            if (edit.isNone()) {
                contig.append(bases, from, to);
            } else {
                contig.append(bases, from, edit.position).append(edit.allele).append(bases, edit.end(), to);
            }
            if (random.nextInt(SITES_PER_CONTIG) == 0) {
                contigs.add(new StringBuilder());
                sitesToSkip = random.nextInt(MOST_SITES_IN_A_GAP + 1);
            }
        }

        String fasta() {
            contigs.removeIf(StringBuilder::isEmpty);
            Collections.shuffle(contigs, random);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < contigs.size(); i++) {
                String contig = contigs.get(i).toString();
                text.append(">contig" + (i + 1) + "\n" + (random.nextBoolean() ? contig : otherStrand(contig)) + "\n");
            }
            return text.toString();
        }
    }

    private final String bases;
    private final Random random;
    private final List<Haplotype> haplotypes = List.of(new Haplotype(), new Haplotype());
    private final StringBuilder truth = new StringBuilder();

    private DiploidPlanter(String bases, long seed) {
        this.bases = bases;
        this.random = new Random(seed);
    }

    public static void main(String[] args) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        String bases = String.join("", lines.subList(1, lines.size())).toUpperCase(Locale.ROOT);
        DiploidPlanter planter = new DiploidPlanter(bases, Long.parseLong(args[2]));
        planter.plant();
        Files.writeString(Path.of(args[1] + ".1.fa"), planter.haplotypes.get(0).fasta());
        Files.writeString(Path.of(args[1] + ".2.fa"), planter.haplotypes.get(1).fasta());
        Files.writeString(Path.of(args[1] + ".truth"), planter.truth);
    }

    private void plant() {
        int from = 0;
        while (from < bases.length() - 3 * LONGEST_INDEL) {
            int at = from + MARGIN + random.nextInt(6 * MARGIN);
            List<Edit> edits = new ArrayList<>(site(at));
            Collections.shuffle(edits, random);
            int to = Math.max(at, Math.max(edits.get(0).end(), edits.get(1).end())) + MARGIN;
            boolean usable = isKnown(at - MARGIN, to) && edits.stream().allMatch(DiploidPlanter::isLeftAligned);
            addSite(from, to, usable ? edits : List.of(Edit.NONE, Edit.NONE));
            from = to;
        }
        addSite(from, bases.length(), List.of(Edit.NONE, Edit.NONE));
    }

    /** Two different variants of one site always overlap. */
    private List<Edit> site(int at) {
        Edit any = random.nextInt(4) > 0 ? snp(at, 1) : random.nextBoolean() ? insertion(at) : deletion(at, length());
        int length = 1 + length();
        int inside = at + 1 + random.nextInt(length);
        return switch (random.nextInt(10)) {
            case 0 -> List.of(snp(at, 2), snp(at, 3));
            case 1 -> List.of(deletion(at, length), snp(inside, 1));
            case 2 -> List.of(deletion(at, length), random.nextBoolean() ? insertion(at) : deletion(at, length / 2));
            case 3 -> List.of(deletion(at, length), deletion(inside, length()));
            case 4, 5 -> List.of(any, any);
            default -> List.of(any, Edit.NONE);
        };
    }

    /** One indel in fifty is long. */
    private int length() {
        return random.nextInt(50) == 0 ? 50 + random.nextInt(LONGEST_INDEL - 50) : 1 + random.nextInt(20);
    }

    private Edit snp(int at, int shift) {
        String base = bases.substring(at, at + 1);
        return new Edit(at, base, "" + BASES.charAt((BASES.indexOf(base) + shift) % BASES.length()));
    }

    private Edit deletion(int at, int length) {
        return new Edit(at, bases.substring(at, at + 1 + length), bases.substring(at, at + 1));
    }

    private Edit insertion(int at) {
        StringBuilder allele = new StringBuilder().append(bases.charAt(at));
        random.ints(length(), 0, BASES.length()).forEach(base -> allele.append(BASES.charAt(base)));
        return new Edit(at, bases.substring(at, at + 1), allele.toString());
    }

    /** Only such a variant has the same row in the truth and in a normalized VCF. */
    private static boolean isLeftAligned(Edit edit) {
        return edit.isNone() || !edit.reference.endsWith(edit.allele.substring(edit.allele.length() - 1));
    }

    private void addSite(int from, int to, List<Edit> edits) {
        Edit first = haplotypes.get(0).isPresent() ? edits.get(0) : Edit.NONE;
        Edit second = haplotypes.get(1).isPresent() ? edits.get(1) : Edit.NONE;
        if (!first.isNone() && first.position == second.position) {
            String stretch = (first.end() > second.end() ? first : second).reference;
            addRow(first.position, stretch, first.alleleOver(stretch), second.alleleOver(stretch));
        } else {
            if (!first.isNone()) {
                addRow(first.position, first.reference, first.allele, alleleBeside(first, 1, second));
            }
            if (!second.isNone()) {
                addRow(second.position, second.reference, alleleBeside(second, 0, first), second.allele);
            }
        }
        haplotypes.get(0).add(from, to, first);
        haplotypes.get(1).add(from, to, second);
    }

    /** A haplotype with an overlapping variant of its own has neither allele of the other's row. */
    private String alleleBeside(Edit row, int haplotype, Edit own) {
        return haplotypes.get(haplotype).isPresent() && own.isNone() ? row.reference : UNKNOWN;
    }

    private void addRow(int position, String reference, String first, String second) {
        truth.append((position + 1) + "\t" + reference + "\t" + first + "|" + second + "\n");
    }

    private boolean isKnown(int from, int to) {
        return bases.substring(from, to).chars().allMatch(letter -> BASES.indexOf(letter) >= 0);
    }

    private static String otherStrand(String letters) {
        StringBuilder complement = new StringBuilder();
        letters.chars().forEach(letter -> complement.append("NTGCA".charAt(BASES.indexOf(letter) + 1)));
        return complement.reverse().toString();
    }
}
