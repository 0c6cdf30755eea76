package org.caudex.cli.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatsCommandTest extends CommandTest {
    private List<String> strings(String text, String kind) {
        return run("repeats", "--alphabet", "text", "-s", text, "-l", "1", "--kind", kind, "--format", "fasta")
                .lines()
                .stream()
                .filter(line -> !line.startsWith(">"))
                .sorted()
                .toList();
    }

    @Test
    void workedExamples() {
        String text = "xabcyiiizabcqabcyrxar";
        assertThat(caudex("repeats --alphabet text -l 3 -s " + text).lines())
                .containsExactlyInAnyOrder(
                        "s1\t1\t4\ts1\t9\t12\t.\t3\t+\t+",
                        "s1\t9\t12\ts1\t13\t16\t.\t3\t+\t+",
                        "s1\t1\t5\ts1\t13\t17\t.\t4\t+\t+");
        assertThat(strings(text, "maximal")).containsExactly("a", "abc", "abcy", "i", "ii", "r", "xa");
        assertThat(strings(text, "near-supermaximal")).containsExactly("abc", "abcy", "ii", "r", "xa");
        assertThat(strings(text, "supermaximal")).containsExactly("abcy", "ii", "r", "xa");
        assertThat(strings("aMNbxMNyaMNbxMNb", "maximal")).contains("MN");
        assertThat(strings("aMNbxMNyaMNbxMNb", "near-supermaximal")).doesNotContain("MN");
        assertThat(strings("aMNbxMNyaMNb", "near-supermaximal")).contains("MN");
        assertThat(strings("aMNbxMNyaMNb", "supermaximal")).doesNotContain("MN");
        assertThat(strings("to be or not to be", "longest")).containsExactly("to be");
        assertThat(caudex("repeats -s AACAAGTTTACAAGC --kind longest --strand forward --format bed")
                        .lines())
                .containsExactly("s1\t1\t6\trepeat1\t5\t+", "s1\t9\t14\trepeat1\t5\t+");
        String longestPalindrome = "repeats --alphabet text --kind palindrome --mirror --longest -s ";
        assertThat(caudex(longestPalindrome + "banana").lines()).containsExactly("s1\t1\t6");
        assertThat(caudex(longestPalindrome + "abacdfgdcaba").lines()).containsExactly("s1\t0\t3", "s1\t9\t12");
    }

    @Test
    void aPartCopyCountsAsAFraction() {
        assertThat(caudex("repeats -s GACACATTTT --kind tandem -l 4").rows())
                .containsExactly("s1\t1\t6\t2\t2.50\tAC", "s1\t6\t10\t1\t4\tT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairs", "near-supermaximal", "regions", "tandem", "palindrome"})
    void theBytesDependOnNeitherThreadsNorAnIndex(String kind) {
        caudex("index " + G27 + " " + LAMBDA + " -o %r.cdx").out();
        shell("cat $DATA/hpylori_g27.fa $DATA/lambda.fa >r.fa").out();
        String options = " -l 16 --kind " + kind;
        assertThat(caudex("repeats %r.cdx -t 7" + options).out())
                .hasSizeGreaterThan(200)
                .isEqualTo(caudex("repeats %r.fa -t 1" + options).out());
    }

    @Test
    void optionsOfOtherKindsAreRefused() {
        caudex("repeats " + LAMBDA + " --format fasta --mirror").assertFails(2, "written as bedpe", "--mirror");
    }

    private List<String> ours(String options, String awk) {
        caudex("repeats " + G27 + " -o %ours " + options).out();
        return shell("awk '!/^#/ { print " + awk + " }' ours | sort").lines();
    }

    @Test
    void findsThePairsOfRepeatMatch() {
        Shell.require("repeat-match");
        assertThat(ours("-l 18", "$2 + 1, ($10 == \"+\" ? $5 + 1 : $6 \"r\"), $8"))
                .hasSizeGreaterThan(100)
                .isEqualTo(shell("repeat-match -n 18 $DATA/hpylori_g27.fa | awk 'NR > 2 { print $1, $2, $3 }' | sort")
                        .lines());
    }

    @Test
    void findsThePairsAndSupermaximalRepeatsOfVmatch() {
        Shell.require("vmatch", "mkvtree");
        shell("mkvtree -db $DATA/hpylori_g27.fa -dna -pl -allout -indexname v").out();
        assertThat(ours("-l 18", "$8, $2, ($10 == \"+\" ? \"D\" : \"P\"), $5"))
                .hasSizeGreaterThan(100)
                .isEqualTo(shell("vmatch -d -p -l 18 v | awk '!/^#/ { print $1, $3, $4, $7 }' | sort")
                        .lines());
        // Vmatch lists the pairs of a supermaximal repeat's copies.
        assertThat(ours("-l 18 --kind supermaximal --strand forward --format bed", "$2, $3 - $2"))
                .hasSizeGreaterThan(100)
                .isEqualTo(shell("vmatch -supermax -l 18 v | awk '!/^#/ { print $3, $1; print $7, $1 }' | sort -u")
                        .lines());
    }

    @Test
    void bedtoolsMergesThePairsIntoTheRegions() {
        Shell.require("bedtools");
        caudex("repeats " + G27 + " -l 18 -o %pairs.bedpe").out();
        caudex("repeats " + G27 + " -l 18 --kind regions -o %regions.bed").out();
        assertThat(shell("bedtools pairtobed -a pairs.bedpe -b regions.bed -type both | cut -f 1-10 | uniq")
                        .out())
                .isEqualTo(read("pairs.bedpe"));
        assertThat(shell("{ cut -f 1-3 pairs.bedpe; cut -f 4-6 pairs.bedpe; } | bedtools sort | bedtools merge")
                        .out())
                .isNotEmpty()
                .isEqualTo(read("regions.bed"));
    }

    @Test
    void lowerCaseStaysOnlyWhenAsked() {
        write("g.fa", ">a\nggtCAGATTACAGTnN\n>b\nCcGATTACACg\n");
        String masking = "repeats %g.fa -l 7 --kind regions --format fasta";
        assertThat(caudex(masking).lines()).containsExactly(">a", "GGTCAgattacaGTNN", ">b", "CCgattacaCG");
        assertThat(caudex(masking + " --keep-mask").lines())
                .containsExactly(">a", "ggtCAgattacaGTnN", ">b", "CcgattacaCg");
        caudex("repeats %g.fa --keep-mask").assertFails(2, "--format fasta");
        caudex("index %g.fa -o %g.cdx").out();
        caudex(masking.replace(".fa", ".cdx") + " --keep-mask").assertFails(1, "no lower case");
    }
}
