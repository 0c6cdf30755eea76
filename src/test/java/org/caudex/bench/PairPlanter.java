package org.caudex.bench;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Makes both genomes of a pair, so that its known differences can lie in repeats. It uses only the JDK, so that the
 * benchmark can run it as a source file: {@code java PairPlanter.java PREFIX SEED SHAPE}, with one of these shapes:
 *
 * <ul>
 *   <li>{@code events GENOME START SNP_RATE}: eleven kinds of event, about 16 kb apart, in 12 Mb of a real genome.
 *   <li>{@code plant MEGABASES}: two lines of a plant that is four fifths nested transposons. They differ by 0.2% SNPs
 *       and by 30 new transposons in each Mb. Only one Mb is in memory at a time.
 *   <li>{@code array}: 2,000 tandem units of 171 bases, with ten gains or losses of units and 0.1% SNPs.
 * </ul>
 *
 * <p>It writes PREFIX.ref.fa and PREFIX.query.fa. PREFIX.vcf spells out every difference, and PREFIX.events.bed gives
 * each event's record, start, end, kind, length and cause.
 */
public final class PairPlanter {
    private static final String BASES = "ACGT";
    private static final int MEGABASE = 1_000_000;
    private static final int REAL_BASES = 12 * MEGABASE;
    private static final int LONGEST_EVENT = 100_000;
    private static final int TARGET_SITE = 9;
    private static final int NEW_COPIES_PER_MEGABASE = 30;
    private static final int MEGABASES_PER_CHROMOSOME = 540;
    private static final int UNIT = 171;

    /** Closer SNPs could be explained as well by indels, and the truth would be in doubt. */
    private static final int SNP_SPACING = 20;

    /** A SNP nearer to an event could be explained as well by another breakpoint. */
    private static final int SNP_MARGIN = 200;

    private record Event(String kind, String cause, String reference, String query) {
        /** A loss is a gain seen from the other genome. */
        Event lost() {
            return new Event("deletion", cause, query, reference);
        }
    }

    private record Change(int start, int end, String added) {}

    private final SplittableRandom random;
    private final Pair pair;
    private final List<String> families = new ArrayList<>();
    private String genome = "";
    private int used;

    private PairPlanter(long seed, Pair pair) {
        this.random = new SplittableRandom(seed);
        this.pair = pair;
    }

    public static void main(String[] args) throws IOException {
        try (Pair pair = new Pair(args[0])) {
            PairPlanter planter = new PairPlanter(Long.parseLong(args[1]), pair);
            switch (args[2]) {
                case "events" ->
                    planter.writeEvents(
                            knownBases(Path.of(args[3]), Long.parseLong(args[4])), Double.parseDouble(args[5]));
                case "plant" -> planter.writePlant(Integer.parseInt(args[3]));
                case "array" -> planter.writeArray();
                default -> throw new IllegalArgumentException("no shape is called " + args[2]);
            }
        }
    }

    private static String knownBases(Path fasta, long start) throws IOException {
        StringBuilder bases = new StringBuilder();
        long seen = 0;
        try (BufferedReader lines = Files.newBufferedReader(fasta)) {
            for (String line; bases.length() < REAL_BASES && (line = lines.readLine()) != null; ) {
                for (int i = 0; i < line.length() && line.charAt(0) != '>'; i++) {
                    char letter = Character.toUpperCase(line.charAt(i));
                    if (seen++ >= start && BASES.indexOf(letter) >= 0) {
                        bases.append(letter);
                    }
                }
            }
        }
        if (bases.length() < MEGABASE) {
            throw new IllegalArgumentException(fasta + " has less than 1 Mb from " + start);
        }
        return bases.substring(0, Math.min(REAL_BASES, bases.length()));
    }

    private void writeEvents(String bases, double snpRate) throws IOException {
        genome = bases;
        Stream.of(300, 1300, 6000).map(this::randomBases).forEach(families::add);
        for (int number = 1; number <= 3; number++) {
            pair.startRecord("chr" + number);
            // The longest event and its flank must still fit.
            int last = number * genome.length() / 3 - LONGEST_EVENT * 3 / 2;
            for (String flank = writeFlank(snpRate); used <= last; flank = writeFlank(snpRate)) {
                pair.addEvent(anyEvent(flank, snpRate));
            }
        }
    }

    private String writeFlank(double snpRate) throws IOException {
        String flank = nextBases(between(12_000, 20_000));
        pair.addShared(flank, smallChanges(flank, snpRate));
        return flank;
    }

    private Event anyEvent(String flank, double snpRate) {
        return switch (random.nextInt(11)) {
            case 0 -> gain("plain", nextBases(size(50, LONGEST_EVENT))).lost();
            case 1 -> gain("plain", randomBases(size(50, LONGEST_EVENT)));
            case 2 -> transposition(flank);
            case 3 -> transposition(flank).lost();
            case 4 -> grownArray();
            case 5 -> grownArray().lost();
            case 6 -> copies(nextBases(size(50, LONGEST_EVENT)), 2, snpRate);
            case 7 -> copies(nextBases(size(50, 20_000)), 3, 0);
            case 8 -> inversion("plain", nextBases(size(50, LONGEST_EVENT)), snpRate);
            case 9 -> raggedInversion(nextBases(size(200, LONGEST_EVENT)), snpRate);
            default -> inversion("repeats", betweenRepeats(nextBases(size(1000, LONGEST_EVENT))), snpRate);
        };
    }

    private static Event gain(String cause, String bases) {
        return new Event("insertion", cause, "", bases);
    }

    private Event transposition(String flank) {
        String copy = eitherStrand(mutated(pick(families), pick(List.of(0.0, 0.01))));
        return gain("transposon", copy + flank.substring(flank.length() - TARGET_SITE));
    }

    private Event grownArray() {
        String unit = randomBases(pick(List.of(3, 6, 17, 35, 60, UNIT, 500)));
        double drift = pick(List.of(0.0, 0.02));
        List<String> units = Stream.generate(() -> mutated(unit, drift))
                .limit(Math.max(4, size(100, 3000) / unit.length()))
                .toList();
        List<String> gained = Stream.generate(() -> mutated(pick(units), drift / 4))
                .limit(1 + size(60, 5000) / unit.length())
                .toList();
        List<String> grown = new ArrayList<>(units);
        grown.addAll(random.nextInt(units.size()), gained);
        return new Event("insertion", "array", String.join("", units), String.join("", grown));
    }

    private Event copies(String piece, int count, double snpRate) {
        List<String> copies =
                Stream.generate(() -> mutated(piece, snpRate)).limit(count).toList();
        return new Event("duplication", count + "-fold", piece, String.join("", copies));
    }

    private Event inversion(String cause, String piece, double snpRate) {
        return new Event("inversion", cause, piece, otherStrand(mutated(piece, snpRate)));
    }

    /** Each breakpoint loses and gains up to 20 bases. */
    private Event raggedInversion(String piece, double snpRate) {
        String kept = piece.substring(between(0, 20), piece.length() - between(1, 20));
        String turned = randomBases(between(0, 20)) + otherStrand(mutated(kept, snpRate)) + randomBases(between(0, 20));
        return new Event("inversion", "ragged", piece, turned);
    }

    private String betweenRepeats(String piece) {
        String repeat = randomBases(size(200, 3000));
        return repeat + piece + otherStrand(repeat);
    }

    private void writePlant(int megabases) throws IOException {
        for (int i = 0; i < 20 + megabases / 10; i++) {
            String terminalRepeat = randomBases(between(300, 1500));
            families.add(terminalRepeat + randomBases(between(3000, 8000)) + terminalRepeat);
        }
        int chromosomes = Math.max(Math.min(3, megabases), 1 + (megabases - 1) / MEGABASES_PER_CHROMOSOME);
        for (int number = 1; number <= chromosomes; number++) {
            pair.startRecord("chr" + number);
            for (int done = number - 1; done < megabases; done += chromosomes) {
                writePlantMegabase();
            }
            // The last event needs a flank on its right too.
            pair.addShared(randomBases(5000), List.of());
        }
    }

    private void writePlantMegabase() throws IOException {
        StringBuilder ancestor = new StringBuilder();
        while (ancestor.length() < MEGABASE) {
            StringBuilder nest = new StringBuilder(youngTransposon());
            for (int inner = between(0, 7); inner > 0; inner--) {
                nest.insert(random.nextInt(nest.length()), youngTransposon());
            }
            ancestor.append(randomBases(between(1, nest.length() / 2))).append(nest);
        }
        for (int i = 0; i < NEW_COPIES_PER_MEGABASE; i++) {
            int start = i * MEGABASE / NEW_COPIES_PER_MEGABASE;
            writeWithSnps(ancestor.substring(start, (i + 1) * MEGABASE / NEW_COPIES_PER_MEGABASE), 0.002);
            Event gain = gain("transposon", youngTransposon());
            pair.addEvent(random.nextBoolean() ? gain : gain.lost());
        }
    }

    /** The first families are by far the most active, as in a real plant. */
    private String youngTransposon() {
        String family = families.get(Math.min(exponential(families.size() / 5.0), families.size() - 1));
        return eitherStrand(substituted(family, random.nextDouble(0.03)));
    }

    private void writeArray() throws IOException {
        String array = substituted(randomBases(UNIT).repeat(2000), 0.02);
        genome = randomBases(50_000) + array + randomBases(50_000);
        pair.startRecord("array");
        for (int i = 0; i < 10; i++) {
            int start = 50_000 + UNIT * (200 * i + between(50, 150));
            writeWithSnps(nextBases(start - used), 0.001);
            String units = nextBases(UNIT * between(1, 3));
            pair.addEvent(
                    random.nextBoolean()
                            ? copies(units, 2, 0)
                            : gain("array", units).lost());
        }
        writeWithSnps(nextBases(genome.length() - used), 0.001);
    }

    private void writeWithSnps(String bases, double rate) throws IOException {
        long count = (long) (rate * bases.length());
        List<Change> snps = random.ints(count, SNP_MARGIN / SNP_SPACING, (bases.length() - SNP_MARGIN) / SNP_SPACING)
                .sorted()
                .distinct()
                .mapToObj(slot -> snp(bases, slot * SNP_SPACING))
                .toList();
        pair.addShared(bases, snps);
    }

    /** Of 22 changes, 20 are SNPs. An unchanged base comes before each, to pad its row of VCF. */
    private List<Change> smallChanges(String bases, double snpRate) {
        List<Change> changes = new ArrayList<>();
        int at = 0;
        while (snpRate > 0 && (at += 1 + exponential(1 / (1.1 * snpRate))) < bases.length() - 12) {
            Change change = switch (random.nextInt(22)) {
                case 0 -> new Change(at, at, randomBases(between(1, 6)));
                case 1 -> new Change(at, at + between(1, 6), "");
                default -> snp(bases, at);
            };
            changes.add(change);
            at = change.end;
        }
        return changes;
    }

    private Change snp(String bases, int at) {
        return new Change(at, at + 1, "" + otherBase(bases.charAt(at)));
    }

    private String mutated(String bases, double snpRate) {
        return applied(bases, smallChanges(bases, snpRate));
    }

    private static String applied(String bases, List<Change> changes) {
        StringBuilder copy = new StringBuilder();
        int copied = 0;
        for (Change change : changes) {
            copy.append(bases, copied, change.start).append(change.added);
            copied = change.end;
        }
        return copy.append(bases, copied, bases.length()).toString();
    }

    private String substituted(String bases, double rate) {
        StringBuilder copy = new StringBuilder(bases);
        random.ints((long) (rate * bases.length()), 0, bases.length())
                .forEach(at -> copy.setCharAt(at, otherBase(bases.charAt(at))));
        return copy.toString();
    }

    private char otherBase(char base) {
        return BASES.charAt((BASES.indexOf(base) + between(1, 3)) % 4);
    }

    private String nextBases(int length) {
        used += length;
        return genome.substring(used - length, used);
    }

    private String randomBases(int length) {
        char[] letters = new char[length];
        for (int i = 0; i < length; i++) {
            letters[i] = BASES.charAt(random.nextInt(4));
        }
        return new String(letters);
    }

    private String eitherStrand(String bases) {
        return random.nextBoolean() ? bases : otherStrand(bases);
    }

    private static String otherStrand(String bases) {
        char[] letters = new char[bases.length()];
        for (int i = 0; i < letters.length; i++) {
            // Two bits of their codes tell A, C, T and G apart, without a branch.
            letters[letters.length - 1 - i] = "TGAC".charAt((bases.charAt(i) >> 1) & 3);
        }
        return new String(letters);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** Each order of magnitude is as likely as the next. */
    private int size(int least, int most) {
        return (int) Math.round(Math.exp(random.nextDouble(Math.log(least), Math.log(most))));
    }

    private int exponential(double mean) {
        return (int) (mean * random.nextExponential());
    }

    /** The four files, written in step. Each stretch is a line of FASTA, so the lines are of uneven length. */
    private static final class Pair implements Closeable {
        private final Writer reference;
        private final Writer query;
        private final Writer vcf;
        private final Writer events;
        private String name = "";
        private int position;
        private char lastBase;

        Pair(String prefix) throws IOException {
            reference = Files.newBufferedWriter(Path.of(prefix + ".ref.fa"));
            query = Files.newBufferedWriter(Path.of(prefix + ".query.fa"));
            vcf = Files.newBufferedWriter(Path.of(prefix + ".vcf"));
            events = Files.newBufferedWriter(Path.of(prefix + ".events.bed"));
            vcf.write("##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
        }

        void startRecord(String record) throws IOException {
            name = record;
            position = 0;
            reference.write(">" + name + "\n");
            query.write(">" + name + "\n");
        }

        void addShared(String bases, List<Change> changes) throws IOException {
            for (Change change : changes) {
                String removed = bases.substring(change.start, change.end);
                addRow(position + change.start, bases.charAt(change.start - 1), removed, change.added);
            }
            addBases(bases, applied(bases, changes));
            lastBase = bases.charAt(bases.length() - 1);
        }

        void addEvent(Event event) throws IOException {
            int span = event.reference.length();
            int length = event.kind.equals("inversion") ? span : Math.abs(event.query.length() - span);
            String place = name + "\t" + position + "\t" + (position + span);
            events.write(place + "\t" + event.kind + "\t" + length + "\t" + event.cause + "\n");
            addRow(position, lastBase, event.reference, event.query);
            addBases(event.reference, event.query);
        }

        private void addRow(int at, char before, String ours, String theirs) throws IOException {
            String pad = ours.isEmpty() || theirs.isEmpty() ? "" + before : "";
            vcf.write(name + "\t" + (at + 1 - pad.length()) + "\t.\t" + pad + ours + "\t" + pad + theirs
                    + "\t.\tPASS\t.\n");
        }

        private void addBases(String ours, String theirs) throws IOException {
            reference.write(ours.isEmpty() ? "" : ours + "\n");
            query.write(theirs.isEmpty() ? "" : theirs + "\n");
            position += ours.length();
        }

        @Override
        public void close() throws IOException {
            for (Writer file : List.of(reference, query, vcf, events)) {
                file.close();
            }
        }
    }
}
