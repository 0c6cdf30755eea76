package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs can read what Caudex writes, or a warning says why not. */
class DownstreamToolsTest extends CommandTest {
    private static final String BASES = "TTGACCAGTAAGCTCGGATTACACGTGGCTAACTTGCAGA";

    @BeforeEach
    void writeGenomes() {
        write("r.fa", ">r\n" + BASES + "\n");
        write("q.fa", ">q\n" + BASES + "\n");
    }

    @ParameterizedTest
    @CsvSource({"xz,xz", "bz2,bzip2"})
    void outputIsCompressedAsItsNameSays(String ending, String tool) {
        Shell.require(tool);
        write("a.fa", ">" + "n".repeat(200) + "\n" + "A".repeat(11_000));
        for (String pattern : List.of("AA", "CC")) {
            String locate = "locate %a.fa -p " + pattern;
            caudex(locate + " -o %hits." + ending).out();
            assertThat(shell(tool + " -dc hits." + ending).bytes())
                    .isEqualTo(caudex(locate).bytes());
        }
    }

    @Test
    void bzip2MayBePaddedWithZerosButNothingElse() {
        Shell.require("bzip2");
        shell("for f in r q; do bzip2 -c $f.fa; head -c 9001 /dev/zero; done >p; { cat p; echo lost; } >bad")
                .out();
        assertThat(caudex("locate %p -p " + BASES).lines()).hasSize(2);
        caudex("locate %bad -p " + BASES).assertFails(1, "bzip2 data is corrupt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "mummer"})
    void queryRecordsOfOneNameDrawOneWarning(String command) {
        write("twice.fa", read("q.fa").repeat(3));
        write("other.fa", read("q.fa"));
        for (String queries : List.of("%twice.fa", "%q.fa %other.fa")) {
            assertThat(caudex(command + " %r.fa " + queries).err()).containsOnlyOnce("'q' has the same name");
        }
        assertThat(caudex(command + " -q %r.fa %q.fa %r.fa").err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "align"})
    void deltaDrawsAWarningJustWhenShowSnpsFails(String command) {
        Shell.require("show-snps");
        shell("head -n 30 $DATA/lambda.fa >r.fa; cp r.fa q.fa; cp r.fa 'my r.fa'; gzip -k r.fa")
                .out();
        write("r.gfa", "S\tr\t" + read("r.fa").replaceAll(">.*|\n", ""));
        caudex("index %r.fa -o %r.cdx").out();
        for (String name : List.of("r.fa", "my r.fa", "r.fa.gz", "r.cdx", "r.gfa", "-")) {
            String file = name.equals("-") ? name : folder + "/" + name;
            String err = run(bytes("r.fa"), command, file, folder + "/q.fa", "-o", folder + "/o.delta")
                    .err();
            assertThat(err.contains("show-snps"))
                    .as(name)
                    .isEqualTo(shell("show-snps o.delta").exit() != 0)
                    .isEqualTo(!name.equals("r.fa"));
        }
        assertThat(caudex(command + " %q.fa %r.fa.gz --format delta").err()).contains("r.fa.gz, which is compressed");
    }

    @Test
    void deltaOfSeveralQueryFilesDrawsAWarning() {
        assertThat(caudex("compare %r.fa %q.fa %r.fa --format delta").err()).contains("only the first query file");
    }

    @Test
    void mummerplotReadsPositionsOfEightDigits() {
        Shell.require("mummerplot");
        write("r.fa", ">r\n" + "N".repeat(9_999_999) + BASES);
        caudex("compare %r.fa %q.fa -o %o.mums").out();
        assertThat(read("o.mums")).contains("\n 10000000 ");
        // The points are written before gnuplot, which may be missing, is called.
        shell("mummerplot --postscript o.mums");
        assertThat(read("out.fplot")).contains("10000000 1 ");
    }
}
