package org.caudex.cli.mummer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Mutations;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

/** The command lines that programs written for MUMmer run. */
class MummerCallersTest extends CommandTest {
    private static final String FILES = " %r.fa %q.fa";

    @Test
    void eachCallersCommandsFindAGenomeWithTwoSubstitutions() {
        String genome = Genomes.random(new Random(1), 3000);
        write("r.fa", ">r\n" + genome + "\n");
        write("q.fa", ">q\n" + Mutations.withSnpsAt(genome, 1000, 2000) + "\n");
        finds("pyani", "--mum -p %pyani" + FILES, "-1");
        finds("drep", "--mum -p %drep -c 65 -g 90" + FILES, "-r -q");
        finds("tight", "--mum -p %tight -c 65 -g 1 --noextend" + FILES, "-r -q");
        finds("syri", "--maxmatch -c 100 -b 500 -l 50 -p %syri" + FILES, "-m -i 90 -l 100");
        finds("assemblytics", "-maxmatch -l 100 -c 500" + FILES + " -prefix %assemblytics", "");
        finds("ragtag", "--maxmatch -l 100 -c 500" + FILES + " --prefix %ragtag", "");
        finds("circ", "-p %circ -b 500 -D 25 -d 0.2 -g 100 --maxmatch -c 65 --nosimplify" + FILES, "-i 95 -l 500");
        finds("dnadiff", "--maxmatch -p %dnadiff" + FILES, "-m");
        finds("nfcore", "-p %nfcore --coords" + FILES, "");
        assertThat(read("nfcore.coords")).containsPattern("1 +3000 +\\| +1 +3000 +\\|.*99\\.93");
    }

    private void finds(String prefix, String nucmer, String deltaFilter) {
        assertThat(caudex("nucmer " + nucmer).out()).isEmpty();
        assertThat(caudex("delta-filter " + deltaFilter + " %" + prefix + ".delta")
                        .out())
                .as(nucmer)
                .endsWith("\nNUCMER\n>r q 3000 3000\n1 3000 1 3000 2 2 0\n0\n");
    }

    @Test
    void bothSpellingsGiveAVersionThatCallersAccept() {
        for (String option : new String[] {"-V", "--version"}) {
            assertThat(caudex("nucmer " + option).err())
                    .startsWith("NUCmer (NUCleotide MUMmer) version 3.1 ")
                    .contains("Caudex");
        }
    }

    @Test
    void pyanisIdentityIsWhatItFindsWithMummer() {
        Shell.require("nucmer", "delta-filter", "average_nucleotide_identity.py");
        shell("mkdir genomes && cp $DATA/hpylori_{g27,sjm180}.fa genomes").out();
        assertThat(shell("""
                        set -e
                        anim() { average_nucleotide_identity.py -i genomes -o $1 -m ANIm --workers 1 >&2; }
                        anim theirs & peer=$!
                        PATH=$DATA/../scripts/mummer:$PATH
                        anim ours && wait $peer
                        nucmer -V 2>&1
                        """).out()).contains("Caudex");
        assertThat(ofPair("ours/ANIm_percentage_identity.tab"))
                .isBetween(0.9, 0.99)
                .isCloseTo(ofPair("theirs/ANIm_percentage_identity.tab"), within(0.002));
        assertThat(ofPair("ours/ANIm_alignment_coverage.tab"))
                .isCloseTo(ofPair("theirs/ANIm_alignment_coverage.tab"), within(0.01));
    }

    /** The value in a matrix's first row and second column. */
    private double ofPair(String matrix) {
        return Double.parseDouble(read(matrix).lines().toList().get(1).split("\t", -1)[2]);
    }

    @Test
    void pymummerRunsWithOurFolderOnThePath() {
        Shell.require("show-coords", "fastaq");
        String genome = Genomes.random(new Random(1), 600);
        write("r.fa", ">r\n" + genome + "\n");
        write("q.fa", ">q\n" + genome.substring(300) + "\n");
        write("run.py", """
                from pymummer import coords_file, nucmer
                nucmer.Runner('r.fa', 'q.fa', 'hits', min_id=90, breaklen=500, maxmatch=True, simplify=False).run()
                for hit in coords_file.reader('hits'):
                    print(hit.ref_start, hit.ref_end, hit.percent_identity)
                """);
        assertThat(shell("PATH=$DATA/../scripts/mummer:$PATH; nucmer -V 2>&1 && /usr/bin/python3 run.py")
                        .out())
                .contains("Caudex")
                .endsWith("\n300 599 100.0\n");
    }
}
