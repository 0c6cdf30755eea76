package org.caudex.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Sample.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Sample;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class LocatePropertyTest extends CommandTest {
    private static final Map<Character, String> IUPAC =
            Map.of('R', "AG", 'Y', "CT", 'N', "ACGT", 'B', "CGT", 'V', "ACG");

    private record Place(int record, int start, int mismatches, String strand) {}

    private record Options(int mismatches, boolean degenerate, boolean circular, String strand) {
        List<String> strands() {
            return strand.equals("both") ? List.of("+", "-") : List.of(strand.equals("forward") ? "+" : "-");
        }
    }

    private static List<Place> occurrences(Sample sample, String query, Options options) {
        List<Place> places = new ArrayList<>();
        String reversed = Genomes.reverseComplement(query);
        for (int record = 0; record < sample.records().size(); record++) {
            String text = sample.records().get(record);
            String twice = text.repeat(2);
            int starts = options.circular() ? text.length() : text.length() - query.length() + 1;
            for (int start = 0; start < starts && !query.isEmpty() && query.length() <= text.length(); start++) {
                for (String strand : options.strands()) {
                    int mismatches = mismatches(sample, strand.equals("+") ? query : reversed, twice, start, options);
                    if (mismatches <= options.mismatches()) {
                        places.add(new Place(record, start, mismatches, strand));
                    }
                }
            }
        }
        return places;
    }

    /** Stops counting at one more than the options allow. */
    private static int mismatches(Sample sample, String pattern, String text, int start, Options options) {
        int mismatches = 0;
        for (int i = 0; i < pattern.length() && mismatches <= options.mismatches(); i++) {
            char wanted = pattern.charAt(i);
            char found = text.charAt(start + i);
            boolean inSet =
                    options.degenerate() && IUPAC.getOrDefault(wanted, "").indexOf(found) >= 0;
            mismatches += inSet || sample.matches(wanted, found) ? 0 : 1;
        }
        return mismatches;
    }

    private List<String> writeProblem(Sample sample, Random random) {
        List<String> queries = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            String source = sample.records()
                    .get(random.nextInt(sample.records().size()))
                    .repeat(2);
            int from = random.nextInt(3) == 0 ? 0 : random.nextInt(source.length() / 2 + 1);
            char[] query = source.substring(
                            from, Math.min(source.length(), from + 1 + random.nextInt(i % 2 == 0 ? 8 : 110)))
                    .toCharArray();
            for (int changes = random.nextInt(4); changes > 0 && query.length > 0; changes--) {
                query[random.nextInt(query.length)] =
                        Genomes.random(random, 1, "ACGTACGTRYNB").charAt(0);
            }
            queries.add(sample.dna() && i % 3 == 0 ? Genomes.reverseComplement(new String(query)) : new String(query));
        }
        write("ref", sample.fasta());
        write("queries", Genomes.fasta("q", queries));
        return queries;
    }

    private static String strandFor(Sample sample, Random random) {
        return sample.dna() ? List.of("both", "both", "forward", "reverse").get(random.nextInt(4)) : "forward";
    }

    @Test
    void occurrencesCountsAndRecordsAreThoseOfBruteForce() {
        Seeds.forEach(300, random -> {
            Sample sample = Sample.random(random, random.nextInt(8) == 0 ? 2500 : 200);
            List<String> queries = writeProblem(sample, random);
            Options options = new Options(
                    Math.max(0, random.nextInt(6) - 2),
                    sample.dna() && random.nextBoolean(),
                    random.nextInt(3) == 0,
                    strandFor(sample, random));
            boolean best = random.nextInt(3) == 0;
            String command = "locate %ref %queries" + sample.alphabet() + " -m " + options.mismatches() + " --strand "
                    + options.strand() + (options.degenerate() ? " --degenerate" : "")
                    + (options.circular() ? " --circular" : "") + (best ? " --best" : "");
            int most = random.nextBoolean() ? 1 + random.nextInt(4) : Integer.MAX_VALUE;
            List<String> bed = new ArrayList<>();
            List<String> counts = new ArrayList<>();
            List<String> holders = new ArrayList<>();
            for (int i = 0; i < queries.size(); i++) {
                String name = "q" + i;
                int length = queries.get(i).length();
                List<Place> places = occurrences(sample, queries.get(i), options);
                int fewest = places.stream().mapToInt(Place::mismatches).min().orElse(0);
                places.removeIf(place -> best && place.mismatches() > fewest);
                places.stream()
                        .limit(most)
                        .forEach(at -> bed.add(row(
                                "r" + at.record(),
                                at.start(),
                                at.start() + length,
                                name,
                                at.mismatches(),
                                at.strand())));
                counts.add(row(
                        name,
                        places.size(),
                        places.stream().map(Place::record).distinct().count()));
                places.stream().map(Place::record).distinct().forEach(record -> holders.add(row(name, "r" + record)));
            }
            assertThat(caudex(command + " --max-hits " + most).lines()).isEqualTo(bed);
            assertThat(caudex(command + " --count").rows()).isEqualTo(counts);
            assertThat(caudex(command + " --records").rows()).isEqualTo(holders);
        });
    }

    @Test
    void prefixesAreThoseOfBruteForce() {
        Seeds.forEach(150, random -> {
            Sample sample = Sample.random(random, 150);
            List<String> queries = writeProblem(sample, random);
            Options options = new Options(0, false, false, strandFor(sample, random));
            List<String> longest = new ArrayList<>();
            List<String> starting = new ArrayList<>();
            for (int i = 0; i < queries.size(); i++) {
                longest.add("q" + i + "\t" + longestPrefix(sample, queries.get(i), options));
                String query = queries.get(i);
                int[] shared = sample.records().stream()
                        .mapToInt(record -> sample.commonPrefix(record, 0, query, 0))
                        .toArray();
                for (int record = 0; record < shared.length; record++) {
                    if (shared[record] > 0
                            && shared[record] == IntStream.of(shared).max().orElseThrow()) {
                        starting.add(row("q" + i, "r" + record, shared[record]));
                    }
                }
            }
            String command = "locate %ref %queries" + sample.alphabet();
            assertThat(caudex(command + " --longest-prefix --strand " + options.strand())
                            .rows())
                    .isEqualTo(longest);
            assertThat(caudex(command + " --starts-with").rows()).isEqualTo(starting);
        });
    }

    private static String longestPrefix(Sample sample, String query, Options options) {
        for (int length = query.length(); length > 0; length--) {
            List<Place> places = occurrences(sample, query.substring(0, length), options);
            if (!places.isEmpty()) {
                Place first = places.get(0);
                return row(
                        length,
                        "r" + first.record(),
                        first.start(),
                        first.start() + length,
                        first.strand(),
                        places.size());
            }
        }
        return row(0, ".", ".", ".", ".", 0);
    }
}
