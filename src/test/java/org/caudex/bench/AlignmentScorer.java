package org.caudex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Judges any aligner's output by the two genomes alone, and fails if a CIGAR does not fit them. It uses only the JDK,
 * so that the benchmark can run it as a source file. It prints a line for each FILE:
 *
 * <ul>
 *   <li>{@code matched REF QUERY FILE...}, for PAF or delta: the query bases matched, the reference bases matched and
 *       the weak share. docs/performance.md defines them.
 *   <li>{@code variants REF QUERY TRUTH.vcf FILE...}, for VCF too: the SNPs found, missed and false, then the indels.
 * </ul>
 */
public final class AlignmentScorer {
    private static final int WINDOW = 100;
    private static final int WINDOW_MATCHES = 70;
    private static final int GAP_COLUMNS = 5;
    private static final int LONGEST_INDEL = 49;
    private static final int LEAST_QUALITY = 5;

    private record Stretch(String name, int start, int end) {}

    private record Operation(int length, char kind) {}

    private record Alignment(
            Stretch reference, Stretch query, boolean reverse, boolean primary, List<Operation> operations) {}

    /** A difference at a 0-based place, without the padding base of VCF. */
    private record Variant(String name, int at, String removed, String added) {}

    private final Map<String, String> reference;
    private final Map<String, String> query;

    AlignmentScorer(Path reference, Path query) throws IOException {
        this.reference = readGenome(reference);
        this.query = readGenome(query);
    }

    public static void main(String[] args) throws IOException {
        AlignmentScorer scorer = new AlignmentScorer(Path.of(args[1]), Path.of(args[2]));
        boolean variants = args[0].equals("variants");
        for (int i = variants ? 4 : 3; i < args.length; i++) {
            Path file = Path.of(args[i]);
            System.out.println(variants ? scorer.variants(Path.of(args[3]), file) : scorer.matched(file));
        }
    }

    String matched(Path file) throws IOException {
        Map<String, BitSet> inReference = new HashMap<>();
        Map<String, BitSet> inQuery = new HashMap<>();
        long pairs = 0;
        long weak = 0;
        for (Alignment alignment : readAlignments(file)) {
            Columns columns = new Columns(alignment);
            BitSet referenceMarks = inReference.computeIfAbsent(alignment.reference.name, name -> new BitSet());
            BitSet queryMarks = inQuery.computeIfAbsent(alignment.query.name, name -> new BitSet());
            for (int i = 0; i < columns.count; i++) {
                if (columns.referenceAt[i] >= 0) {
                    pairs++;
                    if (!columns.isStrong(i)) {
                        weak++;
                    } else if (columns.isMatch(i)) {
                        referenceMarks.set(columns.referenceAt[i]);
                        queryMarks.set(columns.queryAt[i]);
                    }
                }
            }
        }
        double weakShare = (double) weak / Math.max(1, pairs);
        return String.format(Locale.ROOT, "%d %d %.4f", marked(inQuery), marked(inReference), weakShare);
    }

    private static long marked(Map<String, BitSet> marks) {
        return marks.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    String variants(Path truthFile, Path file) throws IOException {
        Set<Variant> truth = readVcf(truthFile);
        Set<Variant> calls = file.toString().endsWith(".vcf") ? readVcf(file) : callVariants(readAlignments(file));
        int[] counts = new int[6];
        truth.forEach(variant -> counts[firstCount(variant) + (calls.contains(variant) ? 0 : 1)]++);
        calls.stream().filter(call -> !truth.contains(call)).forEach(call -> counts[firstCount(call) + 2]++);
        return "%d %d %d %d %d %d".formatted(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5]);
    }

    private static int firstCount(Variant variant) {
        return variant.removed.length() == variant.added.length() ? 0 : 3;
    }

    /** The differences at places that exactly one primary alignment covers. */
    private Set<Variant> callVariants(List<Alignment> alignments) {
        Set<Variant> calls = new HashSet<>();
        Map<String, BitSet> coveredOnce = new HashMap<>();
        Map<String, BitSet> covered = new HashMap<>();
        for (Alignment alignment : alignments) {
            if (alignment.primary) {
                Stretch place = alignment.reference;
                BitSet once = coveredOnce.computeIfAbsent(place.name, name -> new BitSet());
                BitSet ever = covered.computeIfAbsent(place.name, name -> new BitSet());
                for (int at = place.start; at < place.end; at++) {
                    once.set(at, !ever.get(at));
                }
                ever.set(place.start, place.end);
                new Columns(alignment).differences.forEach(difference -> addLeftAligned(difference, calls));
            }
        }
        calls.removeIf(
                call -> !Objects.requireNonNull(coveredOnce.get(call.name)).get(call.at));
        return calls;
    }

    /** Brings a difference to the one spelling under which two callers' rows can be compared. */
    private void addLeftAligned(Variant variant, Set<Variant> variants) {
        String removed = variant.removed;
        String added = variant.added;
        int at = variant.at;
        while (!removed.isEmpty() && !added.isEmpty() && last(removed) == last(added)) {
            removed = removed.substring(0, removed.length() - 1);
            added = added.substring(0, added.length() - 1);
        }
        for (; !removed.isEmpty() && added.startsWith(removed.substring(0, 1)); at++) {
            removed = removed.substring(1);
            added = added.substring(1);
        }
        if (removed.length() == added.length()) {
            for (int i = 0; i < removed.length(); i++) {
                if (removed.charAt(i) != added.charAt(i)) {
                    variants.add(new Variant(variant.name, at + i, removed.substring(i, i + 1), "" + added.charAt(i)));
                }
            }
        } else if (Math.max(removed.length(), added.length()) <= LONGEST_INDEL) {
            variants.add(shiftedLeft(new Variant(variant.name, at, removed, added)));
        }
    }

    private Variant shiftedLeft(Variant indel) {
        if (!indel.removed.isEmpty() && !indel.added.isEmpty()) {
            return indel;
        }
        String bases = bases(reference, indel.name);
        String gap = indel.removed + indel.added;
        int at = indel.at;
        for (; at > 0 && bases.charAt(at - 1) == last(gap); at--) {
            gap = last(gap) + gap.substring(0, gap.length() - 1);
        }
        return indel.added.isEmpty() ? new Variant(indel.name, at, gap, "") : new Variant(indel.name, at, "", gap);
    }

    private static char last(String bases) {
        return bases.charAt(bases.length() - 1);
    }

    /** An alignment walked over both genomes. A column with a gap or an N has the reference position -1. */
    private final class Columns {
        final List<Variant> differences = new ArrayList<>();
        final int[] referenceAt;
        final int[] queryAt;
        final int[] matchesBefore;
        int count;

        Columns(Alignment alignment) {
            String ours = stretch(reference, alignment.reference);
            String theirs = stretch(query, alignment.query);
            theirs = alignment.reverse ? reverseComplement(theirs) : theirs;
            require(lengthWithout('I', alignment) == ours.length(), "does not fit its reference range", alignment);
            require(lengthWithout('D', alignment) == theirs.length(), "does not fit its query range", alignment);
            referenceAt = new int[ours.length() + GAP_COLUMNS * alignment.operations.size()];
            queryAt = new int[referenceAt.length];
            matchesBefore = new int[referenceAt.length + 1];
            int r = 0;
            int q = 0;
            for (Operation operation : alignment.operations) {
                if (operation.kind == 'I' || operation.kind == 'D') {
                    String removed = operation.kind == 'D' ? ours.substring(r, r + operation.length) : "";
                    String added = operation.kind == 'I' ? theirs.substring(q, q + operation.length) : "";
                    addGap(new Variant(alignment.reference.name, alignment.reference.start + r, removed, added));
                    r += removed.length();
                    q += added.length();
                } else {
                    for (int i = 0; i < operation.length; i++, r++, q++) {
                        addPair(alignment, operation.kind, r, q, ours.charAt(r), theirs.charAt(q));
                    }
                }
            }
        }

        private void addGap(Variant gap) {
            differences.add(gap);
            for (int i = 0; i < Math.min(GAP_COLUMNS, gap.removed.length() + gap.added.length()); i++) {
                add(-1, -1, false);
            }
        }

        private void addPair(Alignment alignment, char kind, int r, int q, char ours, char theirs) {
            if (ours == 'N' || theirs == 'N') {
                add(-1, -1, false);
                return;
            }
            require(kind != (ours == theirs ? 'X' : '='), "has a wrong = or X column", alignment);
            int at = alignment.reference.start + r;
            add(at, alignment.reverse ? alignment.query.end - 1 - q : alignment.query.start + q, ours == theirs);
            if (ours != theirs) {
                differences.add(new Variant(alignment.reference.name, at, "" + ours, "" + theirs));
            }
        }

        private void add(int referencePosition, int queryPosition, boolean match) {
            referenceAt[count] = referencePosition;
            queryAt[count] = queryPosition;
            matchesBefore[count + 1] = matchesBefore[count] + (match ? 1 : 0);
            count++;
        }

        boolean isMatch(int column) {
            return matchesBefore[column + 1] > matchesBefore[column];
        }

        /** Near an end of the alignment, the window is moved inside it. */
        boolean isStrong(int column) {
            int first = Math.max(0, Math.min(column - WINDOW / 2, count - WINDOW));
            return matchesBefore[Math.min(first + WINDOW, count)] - matchesBefore[first] >= WINDOW_MATCHES;
        }
    }

    private static int lengthWithout(char kind, Alignment alignment) {
        return alignment.operations.stream()
                .mapToInt(step -> step.kind == kind ? 0 : step.length)
                .sum();
    }

    private static void require(boolean holds, String fault, Alignment alignment) {
        if (!holds) {
            throw new IllegalArgumentException("the CIGAR of " + alignment.query + " " + fault);
        }
    }

    private static String bases(Map<String, String> genome, String name) {
        return Objects.requireNonNull(genome.get(name), () -> "the genome has no record " + name);
    }

    private static String stretch(Map<String, String> genome, Stretch stretch) {
        return bases(genome, stretch.name).substring(stretch.start, stretch.end);
    }

    private static String reverseComplement(String bases) {
        char[] letters = new char[bases.length()];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = "TGCAN".charAt("ACGTN".indexOf(bases.charAt(letters.length - 1 - i)));
        }
        return new String(letters);
    }

    /** Gives each record in upper case, with N for every letter other than ACGT. */
    private static Map<String, String> readGenome(Path file) throws IOException {
        Map<String, String> genome = new HashMap<>();
        for (String text : Files.readString(file).substring(1).split("\n>", -1)) {
            StringBuilder bases = new StringBuilder(text.length());
            for (int i = text.indexOf('\n'); i >= 0 && i < text.length(); i++) {
                char letter = Character.toUpperCase(text.charAt(i));
                if (letter > ' ') {
                    bases.append("ACGT".indexOf(letter) < 0 ? 'N' : letter);
                }
            }
            genome.put(text.split("\\s", 2)[0], bases.toString());
        }
        return genome;
    }

    private Set<Variant> readVcf(Path file) throws IOException {
        Set<Variant> variants = new HashSet<>();
        for (String line : Files.readAllLines(file)) {
            String[] row = line.split("\t", -1);
            if (!line.startsWith("#") && (row[6].equals("PASS") || row[6].equals("."))) {
                addLeftAligned(new Variant(row[0], Integer.parseInt(row[1]) - 1, row[3], row[4]), variants);
            }
        }
        return variants;
    }

    private static List<Alignment> readAlignments(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return file.toString().endsWith(".delta")
                ? parseDelta(lines.listIterator(2))
                : lines.stream().map(AlignmentScorer::parsePaf).toList();
    }

    private static Alignment parsePaf(String line) {
        String[] row = line.split("\t", -1);
        List<Operation> operations = new ArrayList<>();
        int length = 0;
        for (int i = line.indexOf("\tcg:Z:") + 6; i < line.length() && line.charAt(i) != '\t'; i++) {
            char letter = line.charAt(i);
            if (Character.isDigit(letter)) {
                length = 10 * length + letter - '0';
            } else {
                operations.add(new Operation(length, letter));
                length = 0;
            }
        }
        boolean secondary = line.contains("\ttp:A:S") || line.contains("\ttp:A:i");
        return new Alignment(
                new Stretch(row[5], Integer.parseInt(row[7]), Integer.parseInt(row[8])),
                new Stretch(row[0], Integer.parseInt(row[2]), Integer.parseInt(row[3])),
                row[4].equals("-"),
                !secondary && Integer.parseInt(row[11]) >= LEAST_QUALITY,
                operations);
    }

    private static List<Alignment> parseDelta(Iterator<String> lines) {
        List<Alignment> alignments = new ArrayList<>();
        String[] names = {};
        while (lines.hasNext()) {
            String[] row = lines.next().split(" ", -1);
            if (row[0].startsWith(">")) {
                names = new String[] {row[0].substring(1), row[1]};
                continue;
            }
            Stretch ours = new Stretch(names[0], Integer.parseInt(row[0]) - 1, Integer.parseInt(row[1]));
            int from = Integer.parseInt(row[2]);
            int to = Integer.parseInt(row[3]);
            Stretch theirs = new Stretch(names[1], Math.min(from, to) - 1, Math.max(from, to));
            alignments.add(new Alignment(ours, theirs, from > to, true, parseGaps(lines, ours.end - ours.start)));
        }
        return alignments;
    }

    /** Each line is the distance to the next gap column, negative if the gap is in the reference, and 0 at the end. */
    private static List<Operation> parseGaps(Iterator<String> lines, int referenceLength) {
        List<Operation> operations = new ArrayList<>();
        int left = referenceLength;
        for (int step = Integer.parseInt(lines.next()); step != 0; step = Integer.parseInt(lines.next())) {
            char kind = step > 0 ? 'D' : 'I';
            int paired = Math.abs(step) - 1;
            int gap = 1;
            if (paired == 0 && !operations.isEmpty() && operations.get(operations.size() - 1).kind == kind) {
                gap += operations.remove(operations.size() - 1).length;
            } else {
                operations.add(new Operation(paired, 'M'));
            }
            operations.add(new Operation(gap, kind));
            left -= paired + (kind == 'D' ? 1 : 0);
        }
        operations.add(new Operation(left, 'M'));
        return operations;
    }
}
