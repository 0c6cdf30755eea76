package org.caudex.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.caudex.concurrent.Workers;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class PackedDnaTest {
    private static List<String> unpack(PackedDna text) {
        List<String> records = new ArrayList<>();
        for (int record = 0; record < text.records().count(); record++) {
            StringBuilder letters = new StringBuilder();
            LongStream.range(text.records().start(record), text.records().end(record))
                    .forEach(position -> letters.append((char) text.letter(position)));
            records.add(letters.toString());
        }
        return records;
    }

    @Test
    void theReverseComplementOfAnyPrefixIsThatOfItsLetters() {
        Seeds.forEach(100, random -> {
            String letters = Genomes.random(random, 1 + random.nextInt(random.nextInt(10) == 0 ? 400_000 : 130));
            int size = 1 + random.nextInt(letters.length());
            PackedDna expected = Genomes.pack(List.of(Genomes.reverseComplement(letters.substring(0, size))));
            PackedBases reversed = Genomes.pack(List.of(letters)).bases().reverseComplement(size, Workers.of(3));
            assertThat(reversed.words()).isEqualTo(expected.bases().words().limit(PackedBases.wordsFor(size)));
        });
    }

    @Test
    void givesBackEveryLetterOfBothStrands() {
        Seeds.forEach(200, random -> {
            List<String> records = Genomes.reference(random, 300);
            List<String> strands = records.stream()
                    .flatMap(record -> Stream.of(record, Genomes.reverseComplement(record)))
                    .toList();
            assertThat(unpack(Genomes.pack(records).strands(Strands.BOTH))).isEqualTo(strands);
        });
    }

    @Test
    void onlyAcgtAndUAreBasesInEitherCase() {
        for (int letter = 0; letter < 256; letter++) {
            byte[] letters = new byte[3 + RecordSink.PADDING];
            Arrays.fill(letters, (byte) letter);
            BasePacker packer = new BasePacker(0);
            int index = "AaCcGgTtUu".indexOf(letter);
            assertThat(packer.appendBases(letters, 0, 3)).isEqualTo(index < 0 ? 0 : 3);
            assertThat(packer.bases().code(2)).isEqualTo(Math.min(3, Math.max(0, index / 2)));
        }
    }

    @Test
    void runsPastTheSignBitKeepTheirLengths() {
        long start = 2_147_000_000L;
        long end = 4_100_000_000L;
        Runs runs = new Runs(new int[] {5, 9, (int) start, (int) end}, Records.MAX_TEXT_SIZE);
        assertThat(runs.letterCount()).isEqualTo(4 + end - start);
        for (long position : new long[] {start, 1L << 31, 3_000_000_000L, end - 1}) {
            assertThat(runs.lettersFrom(position)).isEqualTo(end - position);
            assertThat(runs.lettersBefore(position)).isEqualTo(position - start);
        }
        assertThat(runs.lettersFrom(end)).isZero();
    }
}
