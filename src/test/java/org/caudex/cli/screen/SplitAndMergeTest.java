package org.caudex.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;

import org.caudex.cli.CommandTest;
import org.junit.jupiter.api.Test;

class SplitAndMergeTest extends CommandTest {
    @Test
    void chunksAddUpToTheWholeRun() {
        String screen = "screen -c " + LAMBDA + " -c " + SJM180 + " --sample s ";
        String whole =
                caudex(screen + READS_1 + " " + READS_2 + " --json %whole").out();
        assertThat(caudex("split " + READS_1 + " " + READS_2 + " -n 400 -o %c").err())
                .contains("3 chunks");
        StringBuilder joined = new StringBuilder();
        for (int chunk = 1; chunk <= 3; chunk++) {
            joined.append(caudex(screen + "%c00000N_1.fq.gz %c00000N_2.fq.gz --json %N".replace("N", "" + chunk))
                    .out());
        }
        assertThat(joined.toString()).isEqualTo(whole);
        assertThat(caudex("merge %3 %1 %2").out()).isEqualTo(read("whole"));
        caudex(screen + READS_1 + " -l 30 --json %other").out();
        write("cut", read("1").substring(0, 200));
        caudex("merge %1 %other").assertFails(1, "another -l");
        caudex("merge %1 %cut").assertFails(1, "cut: line", "not a summary");
        caudex("split %c000001_1.fq.gz -o %c").assertFails(2, "also the input");
    }
}
