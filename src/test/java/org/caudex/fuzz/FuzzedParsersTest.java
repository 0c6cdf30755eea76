package org.caudex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.fuzz.FuzzedParsers.bytesOf;
import static org.caudex.fuzz.FuzzedParsers.stringOf;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.caudex.CaudexException;
import org.caudex.cli.CommandTest;
import org.caudex.fuzz.FuzzedParsers.Parser;
import org.caudex.io.InputFile;
import org.caudex.io.reads.QuerySource;
import org.caudex.io.reads.ReadBatch;
import org.caudex.sequence.Alphabet;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class FuzzedParsersTest {
    /** These run a whole command for each input, which takes far longer than a parser alone. */
    private static final Set<Parser> SLOW =
            EnumSet.of(Parser.READ_FILE, Parser.MATE_FILES, Parser.POSITIONS, Parser.GENOME_LIST, Parser.SUMMARY);

    @ParameterizedTest
    @EnumSource
    void seedsAreReadAndTheirMutationsAreReadOrRefused(Parser parser) {
        List<String> seeds = parser.seeds();
        assertThat(seeds).isNotEmpty().allMatch(seed -> seed.length() < FuzzedParsers.MAX_INPUT_SIZE);
        // A seed that is refused would leave the fuzzer at the parser's first check.
        seeds.forEach(seed -> parser.read(bytesOf(seed)));
        Seeds.forEach(seeds.size() * (SLOW.contains(parser) ? 8 : 150), random -> {
            byte[] seed = bytesOf(seeds.get(random.nextInt(seeds.size())));
            byte[] data = Arrays.copyOf(seed, random.nextInt(5) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                data[random.nextInt(data.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : seed[random.nextInt(seed.length)];
            }
            parser.readOrRefuse(data);
        });
    }

    /** Nothing reads the padding after the SAM header, so damage there is harmless. */
    @Test
    void aDamagedByteOfCramIsRefusedAsDamageOrChangesNothing() {
        byte[] whole = bytesOf(Parser.CRAM.seeds().get(0));
        String reads = readsOf(whole);
        int harmless = 0;
        for (int at = FuzzedCram.FILE_DEFINITION_SIZE; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            // As the first byte of a size, this claims nearly two gigabytes.
            damaged[at] = (byte) (whole[at] == (byte) 0xF7 ? 0 : 0xF7);
            try {
                assertThat(readsOf(damaged)).isEqualTo(reads);
                harmless++;
            } catch (CaudexException e) {
                assertThat(e).as("byte %d", at).hasMessageContaining("the CRAM data is truncated or corrupt");
            }
        }
        assertThat(harmless).isLessThan(whole.length / 20);
    }

    private static String readsOf(byte[] content) {
        try (InputFile file = Genomes.open(content)) {
            ReadBatch batch = new QuerySource(List.of(), file, Alphabet.DNA).next();
            return stringOf(Arrays.copyOf(batch.bytes(), batch.sizeInBytes()));
        }
    }

    /** A few bytes must not make the reader allocate gigabytes. */
    @Test
    void aBamRecordThatClaimsAHugeSizeIsRefusedWithoutAllocatingIt() {
        // The header has no text and no references.
        String header = "BAM\1" + "\0".repeat(8);
        String huge = "\377\377\377\177";
        String hugeRecord = huge + "ACGT";
        // This record has 40 bytes, no place and a name of 2 bytes, and then claims a huge number of bases.
        String hugeRead = "(\0\0\0" + "\377".repeat(8) + "\2" + "\0".repeat(7) + huge + "\377".repeat(20);
        for (String record : List.of(hugeRecord, hugeRead)) {
            CommandTest.run(bytesOf(header + record), "rotate", "-").assertFails(1, "record 1", "truncated or corrupt");
        }
    }
}
