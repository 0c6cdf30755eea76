package org.caudex.cli.strings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StringToolsTest extends CommandTest {
    private static final String TEXT = " --alphabet text";

    private List<String> column(String command, int column) {
        return caudex(command).rows().stream()
                .map(line -> line.split("\t")[column])
                .toList();
    }

    private List<String> factors(String text) {
        return caudex("lz -s " + text + TEXT).rows().stream()
                .map(line -> line.split("\t"))
                .map(f -> f[4].equals(".") ? f[5] : "(" + f[4] + "," + f[2] + ")")
                .toList();
    }

    @Test
    void workedExamples() {
        assertThat(String.join(" ", column("suffixes -s mississippi" + TEXT, 2)))
                .isEqualTo("10 7 4 1 0 9 8 6 3 5 2");
        assertThat(String.join(" ", column("suffixes -s mississippi" + TEXT, 3)))
                .isEqualTo("0 1 1 4 0 0 1 0 2 1 3");
        assertThat(String.join("", column("suffixes -s mississippi" + TEXT, 4))).isEqualTo("pssm$pissii");
        assertThat(caudex("stats -s mississippi" + TEXT).rows()).contains("distinct_substrings\t53", "count_s\t4");
        assertThat(caudex("stats -s prestolonaslednikovica" + TEXT).rows()).contains("distinct_substrings\t245");
        assertThat(caudex("stats -s GGCANNr").rows())
                .contains("count_N\t2", "count_R\t1", "count_T\t0", "gc_fraction\t0.750000");
        assertThat(column("common -s prestolonaslednikovica -s kolonizacija" + TEXT, 2))
                .containsExactly("olon");
        assertThat(caudex("common -s xabxa -s babxba" + TEXT).rows()).containsExactly("2\t3\tabx\t1,2\ts1:1:+,s2:1:+");
        assertThat(column("common -s ABAB -s BABA -s ABBA" + TEXT, 1)).containsExactly("3", "2");
        write("pairs", "s1 1 s2 1\r\n\ns1\t1\ts2\t3");
        assertThat(column("lce -s mama -s marama %pairs" + TEXT, 4)).containsExactly("1", "3");
        assertThat(caudex("rotate -s alabala" + TEXT).lines()).containsExactly(">s1 offset=6 strand=+", "aalabal");
        assertThat(String.join(" ", factors("abacabaxabz"))).isEqualTo("a b (0,1) c (0,3) x (0,2) z");
        assertThat(String.join(" ", factors("abaxcabaxabz"))).isEqualTo("a b (0,1) x c (0,4) (0,2) z");
        assertThat(String.join(" ", factors("aaaaaaaa"))).isEqualTo("a (0,1) (0,2) (0,4)");
    }

    @Test
    void anyBytesSurviveTheRoundTripAndDamagedTablesAreRefused() {
        byte[] bytes = new byte[3000];
        new Random(1).nextBytes(bytes);
        write("bytes", bytes);
        String table = caudex("lz %bytes" + TEXT).out();
        write("table", table);
        assertThat(caudex("lz --decode %table").bytes()).isEqualTo(bytes);
        write("table", table.replaceFirst("\n.*\t5\t.*", ""));
        caudex("lz --decode %table").assertFails(1, "line 7", "missing");
        write("table", caudex("lz -s AAAA").out().replace("2\t2\ts1\t0", "2\t3\ts1\t0"));
        caudex("lz --decode %table").assertFails(1, "line 4", "wholly");
        caudex("lz --decode " + LAMBDA).assertFails(1, "not the header");
        write("pairs", "s1 0 s1 9");
        caudex("lce -s ACGT %pairs").assertFails(1, "line 1", "0 to 4");
    }

    @Test
    void thousandsOfRecordsAreInputsOfTheirOwn() {
        Random random = new Random(1);
        String core = Genomes.random(random, 40);
        write(
                "many",
                Genomes.fasta(
                        "r",
                        IntStream.range(0, 3000)
                                .mapToObj(i -> Genomes.random(random, 30) + core + Genomes.random(random, 30))
                                .toList()));
        assertThat(caudex("common %many").rows())
                .hasSize(2999)
                .last()
                .asString()
                .startsWith("3000\t40\t" + core)
                .endsWith("r19:30:+,...");
        caudex("common " + LAMBDA).assertFails(1, "two inputs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dot", "json", "text"})
    void everyAlgorithmDrawsTheSameBytes(String format) {
        String command = "tree test-data/format-1.fa -s ACGTNACG --links --format " + format + " --algorithm ";
        String expected = caudex(command + "array").out();
        assertThat(caudex(command + "ukkonen").out().equals(expected)).isTrue();
        assertThat(caudex(command + "mccreight").out().equals(expected)).isTrue();
        caudex("tree " + LAMBDA).assertFails(1, "5,000", "too large");
    }

    @Test
    void aTreeCountsItsLeavesAndInnerNodes() {
        assertThat(caudex("tree -s ACCA --count").rows()).containsExactly("leaves\t5", "inner_nodes\t3");
    }

    @Test
    void graphvizShowsQuotesAndBackslashesAsText() {
        Shell.require("dot");
        write("a\"b\\N&lt;", "\"x\\n\"\377");
        caudex("tree %a\"b\\N&lt; --links -o %tree.dot" + TEXT).out();
        Outcome drawn = shell("dot -Tsvg tree.dot");
        assertThat(drawn.out()).contains("a&quot;b\\N&amp;lt;:0<", ">x\\x5cn&quot;\\xff$<");
        assertThat(drawn.err()).isEmpty();
    }
}
