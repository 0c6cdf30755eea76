package org.caudex.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.testing.Genomes.occurrences;
import static org.caudex.testing.Genomes.reverseComplement;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class PartialMumsTest extends CommandTest {
    private static int copies(String input, String match) {
        return occurrences(input, match) + occurrences(input, reverseComplement(match));
    }

    private static boolean isMum(List<String> inputs, String match, int least) {
        long total = inputs.stream().mapToInt(input -> copies(input, match)).sum();
        return total >= least
                && inputs.stream().allMatch(input -> copies(input, match) <= 1)
                && Stream.of("A", "C", "G", "T")
                        .flatMap(base -> Stream.of(base + match, match + base))
                        .allMatch(longer -> inputs.stream()
                                        .mapToInt(input -> copies(input, longer))
                                        .sum()
                                < total);
    }

    private static String row(List<String> inputs, String match) {
        StringBuilder row = new StringBuilder().append(match.length());
        for (int i = 0; i < inputs.size(); i++) {
            int forward = inputs.get(i).indexOf(match);
            int start = Math.max(forward, inputs.get(i).indexOf(reverseComplement(match)));
            row.append(start < 0 ? "\t.\t.\t." : "\ts" + (i + 1) + "\t" + start + (forward < 0 ? "\t-" : "\t+"));
        }
        return row.toString();
    }

    @Test
    void mumsOfSomeOfTheInputsAreThoseOfBruteForce() {
        Seeds.forEach(40, random -> {
            List<String> inputs =
                    Stream.generate(() -> Genomes.random(random, 30)).limit(4).toList();
            int least = 2 + random.nextInt(3);
            Set<String> expected = new HashSet<>();
            for (String input : inputs) {
                for (int from = 0; from < input.length(); from++) {
                    for (int to = from + 3; to <= input.length(); to++) {
                        String match = input.substring(from, to);
                        // A match is listed on the strand that its first input has forward.
                        if (isMum(inputs, match, least) && row(inputs, match).matches("[^-]*\\+.*")) {
                            expected.add(row(inputs, match));
                        }
                    }
                }
            }
            assertThat(caudex("common --mums -l 3 --min-inputs " + least + " -s " + String.join(" -s ", inputs))
                            .rows())
                    .containsExactlyInAnyOrderElementsOf(expected);
        });
    }

    @Test
    void anImpossibleNumberIsRefused() {
        caudex("common -s AC -s AC --mums --min-inputs 3").assertFails(2, "only 2 inputs");
        caudex("common -s AC -s AC --min-inputs 2").assertFails(2, "needs --mums");
    }
}
