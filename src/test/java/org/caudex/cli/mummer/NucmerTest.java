package org.caudex.cli.mummer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

class NucmerTest extends CommandTest {
    private static final String PAIR = " $DATA/hpylori_g27.fa $DATA/hpylori_sjm180.fa";

    private final Random random = new Random(1);
    private final String left = Genomes.random(random, 300);
    private final String right = Genomes.random(random, 300);

    /** The positions and the error count of each alignment. */
    private List<String> align(String reference, String query, String options) {
        write("r.fa", ">r\n" + reference + "\n");
        write("q.fa", ">other\nACGTAC\n>q\n" + query + "\n");
        return caudex("nucmer %r.fa %q.fa --delta - " + options).lines().stream()
                .filter(line -> line.matches("(\\d+ ){6}0"))
                .map(line -> line.replaceAll(" \\d+ 0$", ""))
                .toList();
    }

    @Test
    void uniquenessAndStrandsChooseTheAnchors() {
        String twice = left + "N".repeat(500) + left;
        assertThat(align(twice, left, "")).isEmpty();
        assertThat(align(twice, left, "-maxmatch")).containsExactly("1 300 1 300 0", "801 1100 1 300 0");
        assertThat(align(left, twice, "")).hasSize(2);
        assertThat(align(left, twice, "--mum")).isEmpty();
        String turned = Genomes.reverseComplement(left);
        assertThat(align(left, turned, "-r")).containsExactly("1 300 300 1 0");
        assertThat(align(left, turned, "-f")).isEmpty();
    }

    @Test
    void lengthsAreExactThresholds() {
        for (String option : List.of("-l", "-c", "-L", "-mincluster")) {
            assertThat(align(left, left, option + " 300")).hasSize(1);
            assertThat(align(left, left, option + " 301")).isEmpty();
        }
    }

    @Test
    void gapsAndShiftsDecideWhatIsClusteredAndJoined() {
        String reference = left + "N".repeat(9) + right;
        String query = left + "N" + right;
        assertThat(align(reference, query, "")).containsExactly("1 609 1 601 9");
        assertThat(align(reference, query, "--noextend")).hasSize(2);
        assertThat(align(reference, query, "-b 5")).hasSize(2);
        assertThat(align(reference, query, "-c 400")).isEmpty();
        assertThat(align(reference, query, "-c 400 -D 8")).hasSize(1);
        assertThat(align(reference, query, "-c 400 -d 8")).hasSize(1);
        assertThat(align(reference, query, "-c 400 -D 8 -g 0")).isEmpty();
    }

    @Test
    void repeatsWithinASelfAlignmentNeedNosimplify() {
        String genome = left + right + left;
        assertThat(align(genome, genome, "--maxmatch")).containsExactly("1 900 1 900 0");
        assertThat(align(genome, genome, "--maxmatch --nosimplify"))
                .containsExactlyInAnyOrder("1 900 1 900 0", "1 300 601 900 0", "601 900 1 300 0");
    }

    @Test
    void aBadGenomeIsNamedAndOfTwoTheReference() {
        write("bad_reference.fa", ">a\nACGT\n>a\nACGT\n");
        write("bad_query.fa", ">b\nACGT\n>b\nACGT\n");
        caudex("nucmer -p %p " + G27 + " %bad_query.fa").assertFails(1, "bad_query.fa");
        caudex("nucmer -p %p %bad_reference.fa " + G27).assertFails(1, "bad_reference.fa");
        caudex("nucmer -p %p %bad_reference.fa %bad_query.fa").assertFails(1, "bad_reference.fa");
        assertThat(files()).hasSize(2);
    }

    @Test
    void whatItCannotDoIsRefusedByName() {
        for (String option : List.of("--banded", "--nooptimize", "--nodelta", "--save=x", "--batch=9")) {
            caudex("nucmer -p %p " + option + " " + LAMBDA + " " + LAMBDA).assertFails(2, option);
        }
        assertThat(files()).isEmpty();
    }

    @Test
    void mummersToolsFindWhatTheyFindWithNucmer() {
        Shell.require("nucmer", "dnadiff", "show-coords");
        caudex("nucmer --maxmatch --coords " + G27 + " " + SJM180 + " -prefix %ours")
                .out();

        assertThat(read("ours.coords"))
                .isEqualTo(shell("show-coords -r ours.delta").out());
        shell("dnadiff -d ours.delta -p ours && dnadiff -p theirs" + PAIR).out();
        Set<String> ours = snps("ours");
        Set<String> theirs = snps("theirs");
        assertThat(theirs.stream().filter(ours::contains).count() / (double) Math.max(ours.size(), theirs.size()))
                .isBetween(0.98, 1.0);
    }

    private Set<String> snps(String prefix) {
        return new HashSet<>(
                shell("cut -f 1-4 " + prefix + ".snps | grep -vF .").lines());
    }
}
