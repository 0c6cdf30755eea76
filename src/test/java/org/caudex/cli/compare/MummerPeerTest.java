package org.caudex.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MummerPeerTest extends CommandTest {
    private static final String GENOMES = " " + G27 + " " + SJM180;

    @BeforeAll
    static void requirePeer() {
        Shell.require("mummer", "mgaps", "show-coords");
    }

    /** Returns each match with its header, sorted, since -maxmatch may list a strand's matches in any order. */
    private static List<String> matchSet(String output) {
        List<String> matches = new ArrayList<>();
        String header = "";
        for (String line : output.split("\n")) {
            header = line.startsWith(">") ? line : header;
            matches.add(header + line);
        }
        Collections.sort(matches);
        return matches;
    }

    @ParameterizedTest
    @CsvSource({"-mum,mum", "-mumreference,mumref", "-maxmatch,mem"})
    void compareFindsMummersMatchesInRealGenomes(String flag, String mode) {
        String theirs =
                Shell.run(Shell.ROOT, "mummer -b -c -n -l 15 " + flag + GENOMES).out();
        assertThat(matchSet(caudex("compare --format mummer -l 15 --mode " + mode + GENOMES)
                        .out()))
                .hasSizeGreaterThan(5000)
                .isEqualTo(matchSet(theirs));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-mum -b", "-mum -b -c -L -s", "-mumcand -r -F", "-mumreference -r -c"})
    void theStandInPrintsTheSameBytes(String flags) {
        String theirs = Shell.run(Shell.ROOT, "mummer " + flags + GENOMES).out();
        assertThat(caudex("mummer " + flags + GENOMES).out()).isEqualTo(theirs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-mum", "-mumreference", "-maxmatch"})
    void agreesOnManyRecordsWithRepeatsAndN(String mode) {
        Seeds.forEach(25, random -> {
            List<String> reference = Genomes.reference(random, 2000);
            List<String> queries = Genomes.tricky(random, 2000, reference);
            // MUMmer refuses empty records, and drops gap letters.
            write("r.fa", Genomes.fasta("r", reference).replace("-", "N").replace("\n\n", "\nA\n"));
            write("q.fa", Genomes.fasta("q", queries).replace("-", "N").replace("\n\n", "\nA\n"));
            String flags = "mummer -b -c -n -l " + (8 + random.nextInt(60)) + " " + mode;
            assertThat(matchSet(caudex(flags + " %r.fa %q.fa").out()))
                    .isEqualTo(matchSet(shell(flags + " r.fa q.fa").out()));
        });
    }

    @Test
    void mgapsClustersOurMatchesAsItDoesMummers() {
        caudex("mummer -mum -b -o %ours" + GENOMES).out();
        assertThat(shell("mgaps <ours").out())
                .hasSizeGreaterThan(10_000)
                .isEqualTo(Shell.run(Shell.ROOT, "mummer -mum -b" + GENOMES + " | mgaps")
                        .out());
    }

    @Test
    void showCoordsReadsOurDelta() {
        caudex("compare -o %m.delta" + GENOMES).out();
        List<String> expected = caudex("compare --format tsv" + GENOMES).rows().stream()
                .map(row -> row.split("\t"))
                .map(f -> {
                    String first = String.valueOf(Integer.parseInt(f[4]) + 1);
                    String query = f[7].equals("+") ? first + "\t" + f[5] : f[5] + "\t" + first;
                    return String.join(
                            "\t", "" + (Integer.parseInt(f[1]) + 1), f[2], query, f[6], f[6], "100.00", f[0], f[3]);
                })
                .sorted()
                .toList();
        assertThat(shell("show-coords -T -H m.delta").lines().stream().sorted().toList())
                .isNotEmpty()
                .isEqualTo(expected);
    }
}
