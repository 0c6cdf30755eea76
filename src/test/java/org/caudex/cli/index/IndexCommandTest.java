package org.caudex.cli.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.Test;

class IndexCommandTest extends CommandTest {
    private static final String FORMAT_1 = "test-data/format-1.cdx";
    private static final String FORMAT_1_SOURCE = "test-data/format-1.fa";

    @Test
    void everyAlgorithmAndThreadCountWritesTheSameBytes() {
        String files = "index " + G27 + " " + SJM180 + " " + FORMAT_1_SOURCE;
        byte[] expected = caudex(files + " -o - -t 1").bytes();
        for (String options : List.of("-t 2", "-t 7 --max-memory 125m", "--algorithm dc3", "--algorithm doubling")) {
            caudex(files + " -o %x.cdx " + options).out();
            assertThat(Arrays.mismatch(bytes("x.cdx"), expected)).as(options).isNegative();
        }
    }

    @Test
    void aFormat1IndexOpensWhole() {
        assertThat(caudex("info --verify " + FORMAT_1).lines())
                .contains("format_version\t1", "records\t3", "length\t1806", "acgt_bases\t1800");
        String rest = " " + LAMBDA + " --mode mem -l 9";
        assertThat(caudex("compare " + FORMAT_1 + rest).out())
                .isNotEmpty()
                .isEqualTo(caudex("compare " + FORMAT_1_SOURCE + rest).out());
        assertThat(caudex("index -o - " + FORMAT_1).out())
                .isEqualTo(caudex("index -o - " + FORMAT_1_SOURCE).out());
    }

    @Test
    void anIndexMayComeCompressedOrThroughAPipe() {
        caudex("index " + LAMBDA + " -o %x.cdx.gz").out();
        assertThat(caudex(bytes("x.cdx.gz"), "compare - " + LAMBDA).out()).contains("cg:Z:48502=");
    }

    @Test
    void repeatedNamesOnlyWarn() {
        Outcome outcome = caudex("index " + LAMBDA + " " + LAMBDA + " -o %x.cdx");
        assertThat(outcome.out() + outcome.err()).contains("warning", "same name");
        caudex("compare %x.cdx " + LAMBDA).assertFails(1, "same name");
    }

    @Test
    void tooLittleMemoryIsRefusedWithWhatIsNeeded() {
        caudex("index " + G27 + " -o %x.cdx --max-memory 10m").assertFails(1, "needs --max-memory");
        caudex("index " + G27 + " -o %x.cdx --max-memory lots").assertFails(2, "not a size");
        assertThat(files()).isEmpty();
    }

    @Test
    void truncatedCorruptAndNewerAreToldApart() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(FORMAT_1));
        for (int size : new int[] {3, 12, 100, whole.length / 2, whole.length - 1}) {
            write("x.cdx", Arrays.copyOf(whole, size));
            caudex("compare %x.cdx " + LAMBDA).assertFails(1, "x.cdx", "truncated");
        }
        ByteBuffer newer =
                ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 3);
        CRC32C checksum = new CRC32C();
        checksum.update(newer.array(), 0, 12);
        write("x.cdx", newer.putInt(12, (int) checksum.getValue()).array());
        caudex("info %x.cdx").assertFails(1, "newer format 3");
        caudex("info " + LAMBDA).assertFails(1, "not a Caudex index");
    }

    @Test
    void everyChangedByteIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(FORMAT_1));
        for (int at = 0; at < whole.length; at += at < 800 ? 1 : 37) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            write("x.cdx", damaged);
            caudex("info --verify %x.cdx").assertFails(1, "corrupt");
        }
    }
}
