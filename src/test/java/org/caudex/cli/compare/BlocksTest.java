package org.caudex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest extends CommandTest {
    private static final int PIECE = 5000;

    /** Returns a copy with a substitution about every 60 bases, so that each piece is many matches. */
    private static String mutated(String dna, Random random) {
        char[] letters = dna.toCharArray();
        for (int i = 30; i < letters.length - 30; i += 40 + random.nextInt(40)) {
            letters[i] = letters[i] == 'A' ? 'C' : 'A';
        }
        return new String(letters);
    }

    /**
     * The reference is the pieces a to f and, in a second record, g and h. A capital letter is a reverse complement.
     */
    @ParameterizedTest
    @CsvSource({
        "abcdef,1,0,0",
        "FEDCBA,1,0,0",
        "abCdef,3,1,0",
        "aCBdEf,5,2,0",
        "FEdCBA,3,1,0",
        "abdecf,4,0,1",
        "defabc,2,0,1",
        "abef,2,0,0",
        "abcgdef,3,0,1",
        "acdeBf,4,1,1",
        "aDBef,4,1,0",
        "badcfe,6,0,3"
    })
    void plantedRearrangementsAreCounted(String layout, int blocks, int inversions, int relocations) {
        Random random = new Random(1);
        String genome = Genomes.random(random, 8 * PIECE);
        StringBuilder query = new StringBuilder();
        for (char letter : layout.toCharArray()) {
            int start = (Character.toLowerCase(letter) - 'a') * PIECE;
            String piece = mutated(genome.substring(start, start + PIECE), random);
            query.append(Character.isUpperCase(letter) ? Genomes.reverseComplement(piece) : piece);
        }
        write("r.fa", Genomes.fasta("r", List.of(genome.substring(0, 6 * PIECE), genome.substring(6 * PIECE))));
        write("q.fa", ">q\n" + query + "\n>empty\n");
        Outcome outcome = caudex("compare %r.fa %q.fa --format mummer --blocks %blocks --json %json");
        assertThat(outcome.err())
                .contains(inversions + " inversion", relocations + " relocation", "100.00% of the query");
        assertThat(compactJson("json"))
                .endsWith("\"blocks\":%d,\"inversions\":%d,\"relocations\":%d}"
                        .formatted(blocks, inversions, relocations));
        assertThat(read("blocks")).hasLineCount(blocks);
        for (String line : read("blocks").lines().toList()) {
            String[] f = line.split("\t");
            char first = layout.charAt((Integer.parseInt(f[2]) + 20) / PIECE);
            int edge = Integer.parseInt(f[4].equals("+") ? f[7] : f[8]) + (f[5].equals("r1") ? 6 * PIECE : 0);
            assertThat(f[4]).isEqualTo(Character.isUpperCase(first) ? "-" : "+");
            assertThat(Math.abs(edge - (Character.toLowerCase(first) - 'a' + (f[4].equals("+") ? 0 : 1)) * PIECE))
                    .isLessThan(20);
        }
    }

    /** Returns the covered bases of the reference or the query, with a genome's records laid 100,000 apart. */
    private static BitSet covered(List<String> paf, boolean reference) {
        BitSet covered = new BitSet();
        for (String line : paf) {
            String[] f = line.split("\t");
            int column = reference ? 5 : 0;
            int offset = f[column].startsWith("NC") ? 0 : 100_000 * Integer.parseInt(f[column].substring(1));
            covered.set(offset + Integer.parseInt(f[column + 2]), offset + Integer.parseInt(f[column + 3]));
        }
        return covered;
    }

    @Test
    void theSharesAreThoseOfTheListedMatchesAndBlocks() {
        Seeds.forEach(60, random -> {
            List<String> reference = Genomes.reference(random, 1500);
            write("r.fa", Genomes.fasta("r", reference));
            write("q.fa", Genomes.fasta("q", Genomes.tricky(random, 1500, reference)));
            List<String> matches = caudex(
                            "compare %r.fa %q.fa -l 15 --mode mem --min-block 1 --block-gap 50 --blocks %blocks"
                                    + " --json %json")
                    .lines();
            List<String> blocks = read("blocks").lines().toList();
            assertThat(blocks.stream()
                            .mapToInt(line -> Integer.parseInt(line.split("cm:i:")[1]))
                            .sum())
                    .isEqualTo(matches.size());
            assertThat(Pattern.compile("bases_in_\\w+\":(\\d+)")
                            .matcher(compactJson("json"))
                            .results()
                            .map(found -> Integer.valueOf(found.group(1))))
                    .containsExactly(
                            covered(matches, true).cardinality(),
                                    covered(blocks, true).cardinality(),
                            covered(matches, false).cardinality(),
                                    covered(blocks, false).cardinality());
        });
    }

    @Test
    void blocksCoverWhatNucmerAligns() {
        Shell.require("nucmer");
        caudex("compare " + G27 + " " + SJM180 + " --blocks %blocks").out();
        List<String> theirs = shell("nucmer --mum $DATA/hpylori_g27.fa $DATA/hpylori_sjm180.fa && show-coords -THl"
                        + " out.delta | awk -v OFS='\\t' '"
                        + "{ print $11, $9, ($3 < $4 ? $3 : $4) - 1, ($3 < $4 ? $4 : $3), \".\", $10,"
                        + " $8, $1 - 1, $2 }'")
                .lines();
        for (boolean reference : new boolean[] {true, false}) {
            BitSet ours = covered(read("blocks").lines().toList(), reference);
            BitSet aligned = covered(theirs, reference);
            assertThat(aligned.cardinality()).isGreaterThan(350_000);
            ours.xor(aligned);
            assertThat(ours.cardinality()).isLessThan(aligned.cardinality() / 20);
        }
    }
}
