package org.caudex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caudex.CaudexException;
import org.caudex.io.codec.FuzzedBgzf;

/** Jazzer's target. The first byte picks a parser; whatever follows must be read, or refused with a CaudexException. */
public final class FuzzedParsers {
    /** Each way into a parser, with valid inputs to start from. The strings hold one byte a char. */
    enum Parser {
        SEQUENCES(FuzzedSequences::readAsReference, FuzzedSequences::referenceSeeds),
        COMPRESSED(FuzzedSequences::readAsReference, FuzzedSequences::compressedSeeds),
        PARALLEL_BGZF(FuzzedBgzf::read, FuzzedBgzf::seeds),
        QUERIES(FuzzedSequences::readAsQueries, FuzzedSequences::querySeeds),
        PRIMERS(FuzzedSequences::readAsPrimers, FuzzedSequences::primerSeeds),
        PROTEIN_AND_TEXT(FuzzedSequences::readAsProteinAndText, () -> List.of("p,MKV*\n", ">p\nMKV*\n")),
        TAGGED_READS(FuzzedReads::convert, FuzzedReads::taggedSeeds),
        CRAM(FuzzedCram::convert, FuzzedCram::seeds),
        READ_FILE(FuzzedCommands::screenFile, FuzzedReads::fileSeeds),
        MATE_FILES(FuzzedCommands::screenMates, FuzzedReads::mateSeeds),
        INDEX(FuzzedIndexes::open, FuzzedIndexes::seeds),
        DELTA(FuzzedTables::filterDelta, FuzzedTables::deltaSeeds),
        FACTORS(FuzzedTables::decodeFactors, FuzzedTables::factorSeeds),
        MASK(FuzzedTables::readMask, () -> List.of("track name=x\n# c\na\t0\t3\tname\nb 1 2\r\na\t2\t8\n")),
        POSITIONS(FuzzedCommands::extendPositions, () -> List.of("#record\tstart\ns1\t0\ts1\t4\ns1 8 s2 0\r\n")),
        GENOME_LIST(FuzzedCommands::listGenomes, () -> List.of("a.fa\r\n\n folder/b c.gbk.gz \n\303\244.fa\n")),
        SUMMARY(FuzzedCommands::mergeSummary, FuzzedCommands::summarySeeds);

        private final Consumer<byte[]> reader;
        private final Supplier<List<String>> seeds;

        Parser(Consumer<byte[]> reader, Supplier<List<String>> seeds) {
            this.reader = reader;
            this.seeds = seeds;
        }

        /** Throws a CaudexException if the parser refuses the content. */
        void read(byte[] content) {
            reader.accept(content);
        }

        void readOrRefuse(byte[] content) {
            try {
                read(content);
            } catch (CaudexException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }

        List<String> seeds() {
            return seeds.get();
        }
    }

    /** scripts/fuzz reads inputs of up to this size, and cuts a longer seed short without a word. */
    static final int MAX_INPUT_SIZE = 20_000;

    /** The parsers to fuzz, which scripts/fuzz passes on as names separated by spaces. Without any, all are fuzzed. */
    private static final List<Parser> CHOSEN = chosen(System.getProperty("caudex.fuzzed", ""));

    private FuzzedParsers() {}

    private static List<Parser> chosen(String names) {
        return names.isBlank()
                ? List.of(Parser.values())
                : Stream.of(names.split(" ")).map(Parser::valueOf).toList();
    }

    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length > 0) {
            CHOSEN.get(Math.floorMod(data[0], CHOSEN.size())).readOrRefuse(Arrays.copyOfRange(data, 1, data.length));
        }
    }

    static byte[] bytesOf(String content) {
        return content.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String stringOf(byte[] content) {
        return new String(content, StandardCharsets.ISO_8859_1);
    }

    /** Writes the seeds into a folder, each after the byte that picks its parser. */
    public static void main(String[] args) throws IOException {
        for (Parser parser : CHOSEN) {
            int number = 0;
            for (String seed : parser.seeds()) {
                Files.write(Path.of(args[0], parser + "-" + number++), bytesOf((char) CHOSEN.indexOf(parser) + seed));
            }
        }
    }
}
