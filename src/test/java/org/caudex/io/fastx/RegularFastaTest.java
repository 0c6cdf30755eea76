package org.caudex.io.fastx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.PackedDnaBuilder;
import org.caudex.testing.Compressed;
import org.caudex.testing.Genomes;
import org.caudex.testing.ReadGenome;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packing in blocks must give what the parser of single records gives: the text, the warnings and the error. */
class RegularFastaTest {
    private static final int WINDOW_SIZE = 1 << 17;
    private static final int SIZE_FOR_THREADS = 9 << 20;
    private static final List<String> ODDITIES = List.of(
            ">",
            "\n>",
            "\n> x\n",
            "\n>\n",
            "\n>x \t\n",
            ";",
            "\n;c\n",
            " ",
            "\r",
            "\r\n",
            "\n\n",
            "-",
            "1",
            "@",
            "\0",
            "\357\273\277",
            "\n\357\273\277>y\n",
            "\302\240",
            "nNRu",
            "\n>" + "h".repeat(9000) + "\n");

    @TempDir
    Path folder;

    private static StringBuilder regularFasta(Random random, int size) {
        String lineEnd = random.nextInt(3) == 0 ? "\r\n" : "\n";
        int width = List.of(1, 7, 32, 60, 64, 80, 5000, size).get(random.nextInt(8));
        int longestRecord = 1 + size / (1 + random.nextInt(3) * random.nextInt(500));
        String pool = Genomes.random(random, 3000, "ACGTacgt") + "N".repeat(200) + Genomes.random(random, 40, "ANRYUn");
        StringBuilder text = new StringBuilder();
        while (text.length() < size) {
            text.append(">r").append(text.length()).append(random.nextBoolean() ? " a\tb " : "");
            int start = random.nextInt(pool.length());
            int end = start + random.nextInt(longestRecord);
            String letters = pool.repeat(end / pool.length() + 1);
            for (int line = start; line < end && text.length() < size; line += width) {
                text.append(lineEnd).append(letters, line, Math.min(end, line + width));
            }
            text.append(lineEnd.repeat(1 + random.nextInt(2)));
        }
        return text;
    }

    private static byte[] withOddity(Random random, StringBuilder text, int place) {
        String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
        return text.insert(Math.min(text.length(), place), oddity).toString().getBytes(ISO_8859_1);
    }

    @Test
    void blocksTakeAllOfARegularFile() {
        Seeds.forEach(40, random -> {
            byte[] content = regularFasta(random, 3 * WINDOW_SIZE).toString().getBytes(ISO_8859_1);
            assertThat(ReadGenome.inBlocks(content)).isEqualTo(ReadGenome.recordByRecord(content));
            InputFile file = Genomes.open(content);
            LineScanner scanner = new LineScanner(file);
            new RegularFasta(scanner, new PackedDnaBuilder(0), new ProteinCheck(file), count -> {}).read(file);
            assertThat(scanner.peek()).isEqualTo(LineScanner.END);
        });
    }

    @Test
    void anOddityInASmallFileChangesNothing() {
        Seeds.forEach(1500, random -> {
            StringBuilder text = regularFasta(random, 1 + random.nextInt(300));
            text.setLength(text.length() - random.nextInt(3));
            byte[] content = withOddity(random, text, random.nextInt(300));
            assertThat(ReadGenome.inBlocks(content)).isEqualTo(ReadGenome.recordByRecord(content));
        });
    }

    @Test
    void anOddityAtTheEndOfABlockChangesNothing() {
        Seeds.forEach(600, random -> {
            boolean oneLine = random.nextBoolean();
            StringBuilder text = oneLine
                    ? new StringBuilder(">r\n" + "ACGTT".repeat(WINDOW_SIZE / 4))
                    : regularFasta(random, WINDOW_SIZE + 500);
            byte[] content =
                    withOddity(random, text, WINDOW_SIZE + (oneLine ? 3 - random.nextInt(4) : 9 - random.nextInt(60)));
            assertThat(ReadGenome.inBlocks(content)).isEqualTo(ReadGenome.recordByRecord(content));
        });
    }

    @Test
    void threadsChangeNothing() {
        Seeds.forEach(12, random -> {
            StringBuilder text = regularFasta(random, SIZE_FOR_THREADS);
            byte[] content = withOddity(random, text, random.nextInt(2 * SIZE_FOR_THREADS));
            Path file = Files.write(folder.resolve("genome.fa"), content);
            assertThat(ReadGenome.inBlocks(file, 3)).isEqualTo(ReadGenome.recordByRecord(content));
        });
    }

    @Test
    void aTruncatedFileIsReportedNearItsLastLine() throws IOException {
        String letters = Genomes.random(new Random(1), SIZE_FOR_THREADS);
        byte[] whole = Compressed.GZIP.of(">r\n" + letters.replaceAll(".{60}", "$0\n"));
        byte[] content = Arrays.copyOf(whole, whole.length * 9 / 10);
        ReadGenome read = ReadGenome.inBlocks(Files.write(folder.resolve("cut.fa.gz"), content), 3);
        assertThat(read.error()).startsWith("near line 14").contains("truncated");
        assertThat(read).isEqualTo(ReadGenome.recordByRecord(content));
    }

    @Test
    void onlyTheFirstLettersTellProtein() {
        String protein = ">p\n" + "MKVLEEFIPQ\n".repeat(100);
        assertThat(ReadGenome.inBlocks(protein.getBytes(ISO_8859_1)).error()).contains("protein");
        String afterDna = ">d\n" + "ACGT".repeat(500) + "\n" + protein;
        assertThat(ReadGenome.inBlocks(afterDna.getBytes(ISO_8859_1)).error()).isEmpty();
    }
}
