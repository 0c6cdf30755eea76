package org.caudex.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdInputStream;
import htsjdk.samtools.util.BlockCompressedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.caudex.cli.CommandTest;
import org.junit.jupiter.api.Test;

class OutputSafetyTest extends CommandTest {
    private static final String COMPARE = "compare " + G27 + " " + SJM180 + " --mode mem -l 12";

    @Test
    void compressedOutputsAreReadByOtherLibrariesAndDoNotDependOnThreads() throws IOException {
        byte[] plain = caudex(COMPARE).bytes();
        assertThat(plain.length).isGreaterThan(5_000_000);
        for (String ending : List.of(".gz", ".zst")) {
            caudex(COMPARE + " -t 1 -o %one" + ending).out();
            caudex(COMPARE + " -t 7 -o %seven" + ending).out();
            assertThat(Arrays.mismatch(bytes("seven" + ending), bytes("one" + ending)))
                    .isNegative();
        }
        BlockCompressedInputStream bgzf = new BlockCompressedInputStream(new ByteArrayInputStream(bytes("one.gz")));
        bgzf.setCheckCrcs(true);
        assertThat(Arrays.mismatch(bgzf.readAllBytes(), plain)).isNegative();
        assertThat(BlockCompressedInputStream.checkTermination(folder.resolve("one.gz")))
                .isEqualTo(BlockCompressedInputStream.FileTermination.HAS_TERMINATOR_BLOCK);
        assertThat(Arrays.mismatch(
                        new ZstdInputStream(new ByteArrayInputStream(bytes("one.zst"))).readAllBytes(), plain))
                .isNegative();
    }

    @Test
    void aFailedRunLeavesTheOldFileAndNothingElse() {
        write("out.paf", "old");
        write("bad.fq", "@r\nACGT\n+\nII");
        caudex(COMPARE + " %bad.fq -o %out.paf").assertFails(1, "bad.fq");
        assertThat(read("out.paf")).isEqualTo("old");
        assertThat(files()).containsExactlyInAnyOrder("out.paf", "bad.fq");
    }

    @Test
    void aLinkIsFollowedAndPermissionsStay() {
        shell("echo old >real; chmod 640 real; ln -s real link; ln -s new dangling")
                .out();
        caudex("compare " + LAMBDA + " " + LAMBDA + " -o %link").out();
        caudex("compare " + LAMBDA + " " + LAMBDA + " -o %dangling").out();
        assertThat(read("real")).startsWith("NC_001416.1\t48502\t0\t48502").isEqualTo(read("new"));
        assertThat(shell("readlink link dangling; stat -c %a real").lines()).containsExactly("real", "new", "640");
    }

    @Test
    void anOutputThatIsAnInputIsRefusedUnderAnyName() {
        write("a.fa", ">a\nACGT\n");
        shell("ln -s a.fa soft; ln a.fa hard").out();
        for (String name : List.of("%a.fa", "%./a.fa", "%soft", "%hard")) {
            caudex("compare " + LAMBDA + " %a.fa -o " + name).assertFails(2, "also the input");
        }
        assertThat(read("a.fa")).isEqualTo(">a\nACGT\n");
    }

    @Test
    void failedWritesAreErrors() {
        caudex(COMPARE + " -o /dev/full").assertFails(1, "/dev/full", "cannot write");
        caudex("index " + LAMBDA + " -o /dev/full").assertFails(1, "/dev/full", "cannot write");
        caudex(COMPARE + " -o %absent/out").assertFails(1, "absent/out", "no such");
        caudex(COMPARE + " -o %").assertFails(1, "directory");
    }
}
