package org.caudex.locate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.caudex.cli.CommandTest;
import org.caudex.concurrent.Workers;
import org.caudex.index.TextIndex;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

/** Queries so short for their reference that the search looks up the neighbourhoods of their windows. */
class ShortQueryTest extends CommandTest {
    /** Each letter stands at the number whose bits are the bases that it matches: A, C, G, T from the lowest. */
    private static final String BY_BASE_SET = "-ACMGRSVTWYHKDBN";

    private record Options(int mismatches, boolean degenerate, boolean circular) {
        String flags() {
            return " -m " + mismatches + (degenerate ? " --degenerate" : "") + (circular ? " --circular" : "");
        }

        int[] baseSets(String query) {
            return query.chars()
                    .map(BY_BASE_SET::indexOf)
                    .map(set -> degenerate || Integer.bitCount(set) == 1 ? set : 0)
                    .toArray();
        }
    }

    private record Hit(int record, int start, int mismatches, char strand) {
        String row(int query, int length) {
            return "r" + record + "\t" + start + "\t" + (start + length) + "\tq" + query + "\t" + mismatches + "\t"
                    + strand;
        }
    }

    /** Each record comes as the base sets of two copies of itself, so that a hit can cross its origin. */
    private static List<Hit> bruteForce(List<int[]> records, String query, Options options) {
        int[][] strands = {options.baseSets(query), options.baseSets(Genomes.reverseComplement(query))};
        List<Hit> hits = new ArrayList<>();
        for (int record = 0; record < records.size(); record++) {
            int[] text = records.get(record);
            int size = text.length / 2;
            int starts = options.circular() && query.length() <= size ? size : size - query.length() + 1;
            for (int start = 0; start < starts; start++) {
                for (int strand = 0; strand < 2; strand++) {
                    int mismatches = 0;
                    for (int i = 0; i < query.length() && mismatches <= options.mismatches(); i++) {
                        mismatches += (strands[strand][i] & text[start + i]) == 0 ? 1 : 0;
                    }
                    if (mismatches <= options.mismatches()) {
                        hits.add(new Hit(record, start, mismatches, "+-".charAt(strand)));
                    }
                }
            }
        }
        return hits;
    }

    /** Makes one long record and a few short ones, or so many that the index of their junctions is large too. */
    private static List<String> reference(Random random) {
        boolean many = random.nextInt(4) == 0;
        List<String> records = new ArrayList<>();
        for (int record = 0; record < (many ? 150 : 5); record++) {
            int size = record == 0 && !many ? 8000 + random.nextInt(25_000) : 1 + random.nextInt(200);
            StringBuilder letters = new StringBuilder(Genomes.random(random, size));
            letters.insert(random.nextInt(size), Genomes.random(random, random.nextInt(60), "AAAAAAAC"));
            int at = random.nextBoolean() ? 0 : random.nextInt(size);
            for (int gaps = many && record > 2 ? 0 : random.nextInt(4); gaps > 0; gaps--) {
                letters.insert(Math.min(at, letters.length()), Genomes.random(random, 1 + random.nextInt(5), "NNR"));
                at += random.nextInt(4) == 0 ? size * 2 : random.nextInt(14);
            }
            records.add(letters.toString());
        }
        return records;
    }

    /** Cuts a query from anywhere, or at an N or an origin. Some queries are long but consist mostly of N. */
    private static String query(Random random, List<String> records, Options options) {
        String record = records.get(random.nextInt(5));
        boolean spaced = options.degenerate() && random.nextInt(4) == 0;
        int length = spaced ? 30 + random.nextInt(50) : 4 + 2 * options.mismatches() + random.nextInt(7);
        int[] anchors = {0, record.indexOf('N'), record.lastIndexOf('N'), random.nextInt(record.length())};
        int from = Math.floorMod(anchors[random.nextInt(4)] - random.nextInt(length + 1), record.length());
        char[] letters = new char[length];
        for (int i = 0; i < length; i++) {
            char letter = record.charAt((from + i) % record.length());
            letters[i] =
                    Genomes.isBase(letter) ? letter : Genomes.random(random, 1).charAt(0);
            if (spaced && random.nextInt(length) >= 16) {
                letters[i] = 'N';
            }
        }
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            letters[random.nextInt(length)] =
                    Genomes.random(random, 1, "ACGTACGTRYNB").charAt(0);
        }
        return random.nextBoolean() ? new String(letters) : Genomes.reverseComplement(new String(letters));
    }

    @Test
    void hitsAreThoseOfBruteForce() {
        Set<Integer> allowancesReached = new HashSet<>();
        int[] byNeighbours = {0};
        Seeds.forEach(60, random -> {
            List<String> records = reference(random);
            Options options = new Options(random.nextInt(4), random.nextBoolean(), random.nextBoolean());
            SchemePlanner planner = new SchemePlanner(TextIndex.build(Genomes.pack(records), false, Workers.of(1)));
            List<String> queries = new ArrayList<>();
            for (int i = 0; i < 16; i++) {
                queries.add(query(random, records, options));
                int[] sets = options.baseSets(queries.get(i));
                SearchScheme scheme = planner.plan(sets.length, options.mismatches(), at -> Integer.bitCount(sets[at]));
                if (scheme.byNeighbours()) {
                    byNeighbours[0]++;
                    scheme.windows().forEach(window -> allowancesReached.add(window.allowance()));
                }
            }
            check(records, queries, options, 1 + random.nextInt(3));
        });
        assertThat(byNeighbours[0]).isGreaterThan(200);
        assertThat(allowancesReached).contains(0, 1, 2);
    }

    /** The reads fill several groups. Those from the tandem repeat have too many candidates to be searched so. */
    @Test
    void readsAmongRepeatsAndNHaveTheHitsOfBruteForce() {
        Seeds.forEach(8, random -> {
            List<String> records = new ArrayList<>(Genomes.tricky(random, 1500, List.of()));
            records.add(Genomes.random(random, 1 + random.nextInt(3)).repeat(700));
            records.add(Genomes.random(random, 60) + "N" + Genomes.random(random, 60));
            String text = String.join("", records).replaceAll("[^ACGT]", "C");
            List<String> reads = new ArrayList<>();
            for (int i = 0; i < 2 * PigeonholeSearch.GROUP_SIZE + 9; i++) {
                int from = i % 8 == 0 ? text.length() - 1 - random.nextInt(120) : random.nextInt(text.length());
                char[] read = text.substring(from, Math.min(text.length(), from + 20 + random.nextInt(80)))
                        .toCharArray();
                for (int changes = random.nextInt(4); changes > 0; changes--) {
                    read[random.nextInt(read.length)] = "ACGTACGTACGTN".charAt(random.nextInt(13));
                }
                reads.add(i % 2 == 0 ? new String(read) : Genomes.reverseComplement(new String(read)));
            }
            records.replaceAll(record -> record.toUpperCase(Locale.ROOT).replaceAll("[^ACGT]", "N"));
            check(records, reads, new Options(random.nextInt(4), false, random.nextBoolean()), 1 + random.nextInt(3));
        });
    }

    private void check(List<String> records, List<String> queries, Options options, int most) {
        write("ref", Genomes.fasta("r", records));
        write("queries", Genomes.fasta("q", queries));
        List<int[]> texts = records.stream()
                .map(record -> new Options(0, false, false).baseSets(record.repeat(2)))
                .toList();
        List<String> all = new ArrayList<>();
        List<String> first = new ArrayList<>();
        List<String> firstBest = new ArrayList<>();
        List<String> bestCounts = new ArrayList<>();
        for (int i = 0; i < queries.size(); i++) {
            int query = i;
            int length = queries.get(i).length();
            List<Hit> hits = bruteForce(texts, queries.get(i), options);
            int fewest = hits.stream().mapToInt(Hit::mismatches).min().orElse(0);
            List<Hit> best =
                    hits.stream().filter(hit -> hit.mismatches() == fewest).toList();
            hits.forEach(hit -> all.add(hit.row(query, length)));
            hits.stream().limit(most).forEach(hit -> first.add(hit.row(query, length)));
            best.stream().limit(most).forEach(hit -> firstBest.add(hit.row(query, length)));
            bestCounts.add("q" + i + "\t" + best.size() + "\t"
                    + best.stream().map(Hit::record).distinct().count());
        }
        String command = "locate %ref %queries" + options.flags();
        assertThat(caudex(command).lines()).isEqualTo(all);
        assertThat(caudex(command + " --max-hits " + most).lines()).isEqualTo(first);
        assertThat(caudex(command + " --best --max-hits " + most).lines()).isEqualTo(firstBest);
        assertThat(caudex(command + " --best --count").rows()).isEqualTo(bestCounts);
    }
}
