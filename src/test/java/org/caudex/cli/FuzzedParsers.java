package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.zip.CRC32C;
import org.caudex.CaudexException;
import org.caudex.format.FactorTable;
import org.caudex.format.TextBuffer;
import org.caudex.format.delta.DeltaFile;
import org.caudex.format.delta.DeltaFilter;
import org.caudex.index.IndexFile;
import org.caudex.index.ScreeningIndex;
import org.caudex.io.InputFile;
import org.caudex.io.output.Outputs;
import org.caudex.io.reads.QuerySource;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.reads.SequenceReader;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;
import org.caudex.sequence.Strands;
import org.caudex.support.Workers;
import org.caudex.testing.Compressed;
import org.caudex.testing.Genomes;

/** Jazzer's target. The first byte picks a parser; whatever follows must be read, or refused with a CaudexException. */
public final class FuzzedParsers {
    private static final int PARSERS = 8;
    private static final int INDEX_HEADER_SIZE = 272;
    private static final int SCREENING_HEADER_SIZE = 212;
    private static final String FASTQ = "@a x\nACGTN\n+\nII@II\n@b\nAC\nGU\n+b\nII\nII\n";

    private FuzzedParsers() {}

    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length == 0) {
            return;
        }
        int parser = Math.floorMod(data[0], PARSERS);
        byte[] content = Arrays.copyOfRange(data, 1, data.length);
        try (InputFile file = Genomes.open(parser == 3 ? withChecksums(content) : content);
                Outputs outputs = new Outputs(OutputStream.nullOutputStream(), 1)) {
            switch (parser) {
                case 0 -> readAsReference(file);
                case 1 -> readAsQueries(new QuerySource(List.of(), file, Alphabet.DNA));
                case 2 ->
                    readAsQueries(new QuerySource(
                            List.of(), file, content.length % 2 == 0 ? Alphabet.PROTEIN : Alphabet.TEXT));
                case 3 -> readAsIndex(file);
                case 5 -> readAsQueries(QuerySource.ofPrimers(List.of(), file));
                case 6 -> FuzzedReads.convert(content, new TextBuffer(outputs.open("-")));
                case 7 -> filterAsDelta(file, new TextBuffer(outputs.open("-")));
                default -> FactorTable.decode(file, new TextBuffer(outputs.open("-")));
            }
        } catch (CaudexException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    private static void filterAsDelta(InputFile file, TextBuffer out) {
        DeltaFile delta = DeltaFile.read(file);
        // Each step runs alone, because an earlier one would leave it little to do.
        for (DeltaFilter.Chain chain : DeltaFilter.Chain.values()) {
            delta.filtered(new DeltaFilter.Settings(0, 0, 0, 90, EnumSet.of(chain)), Workers.of(1))
                    .write(out);
        }
        delta.filtered(new DeltaFilter.Settings(1, 1, 1, 100, EnumSet.allOf(DeltaFilter.Chain.class)), Workers.of(1))
                .write(out);
    }

    private static void readAsIndex(InputFile file) {
        if (ScreeningIndex.isScreeningIndex(file)) {
            ScreeningIndex.open(file, true);
        } else {
            IndexFile.open(file, true);
        }
    }

    private static void readAsReference(InputFile file) {
        PackedDnaBuilder builder = new PackedDnaBuilder(0);
        SequenceReader.ofDna(file).readAll(builder);
        PackedDna text = builder.build();
        assertThat(text.strands(Strands.BOTH).runs().letterCount())
                .isEqualTo(2 * text.runs().letterCount());
    }

    private static void readAsQueries(QuerySource source) {
        for (ReadBatch batch = source.next(); batch != null; batch = source.next()) {
            for (int read = 0; read < batch.count() && batch.hasQualities(); read++) {
                assertThat(batch.end(read) - batch.qualitiesStart(read)).isEqualTo(batch.length(read) + 1);
            }
        }
    }

    /** Makes an index's checksums right, so that changes get past them to the checks behind. */
    private static byte[] withChecksums(byte[] index) {
        if (index.length < INDEX_HEADER_SIZE) {
            return index;
        }
        int headerSize = index[8] == ScreeningIndex.FORMAT_VERSION ? SCREENING_HEADER_SIZE : INDEX_HEADER_SIZE;
        ByteBuffer bytes = ByteBuffer.wrap(index).order(ByteOrder.LITTLE_ENDIAN);
        for (int entry = 28; entry < headerSize - 4; entry += 20) {
            long offset = bytes.getLong(entry);
            long size = bytes.getLong(entry + 8);
            if (offset >= 0 && size >= 0 && size <= index.length - offset) {
                bytes.putInt(entry + 16, checksum(index, (int) offset, (int) size));
            }
        }
        bytes.putInt(12, checksum(index, 0, 12)).putInt(headerSize - 4, checksum(index, 0, headerSize - 4));
        return index;
    }

    private static int checksum(byte[] bytes, int offset, int size) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, offset, size);
        return (int) checksum.getValue();
    }

    static byte[] input(int parser, String content) {
        return ((char) parser + content).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Valid inputs to start from. */
    static List<byte[]> seeds() {
        String fasta = ";c\n>a x\r\nAC GT\r\n1 NN-\n>b\n";
        return List.of(
                input(0, fasta),
                input(0, FASTQ),
                input(0, new String(Compressed.GZIP.of(FASTQ), StandardCharsets.ISO_8859_1)),
                input(0, new String(Compressed.BGZF.of(fasta), StandardCharsets.ISO_8859_1)),
                input(0, new String(fasta.getBytes(StandardCharsets.UTF_16), StandardCharsets.ISO_8859_1)),
                input(0, "#c\nH\tVN:Z:1.0\nS\t1\tACGT\tTP:Z:linear\nL\t1\t+\t2\t-\t0M\nS\t2\t3\tGGN\n"),
                input(0, "LOCUS  a4 bp linear\nACCESSION   U REGION: 1..4\n  source 1..4\nORIGIN\n 1 acgt\n//\n"),
                input(0, "ID   X; SV 1; circular; 4 BP.\nAC * _c\nDE   d\nSQ   Sequence\n  ac gt 4\n//\n"),
                input(5, ">p\302\240x\n5'-AC[AT] I(C/G)-3'\n"),
                input(1, FASTQ),
                input(1, "@HD\tVN:1.6\nr\t16\tc\t1\t9\t4M\t*\t0\t0\tAACN\tABCD\n"),
                input(1, "title\nname;sequence\n\"p \"\"1\";5'-ACG TR-3'\n"),
                input(6, FuzzedReads.SAM),
                input(6, FuzzedReads.bam()),
                input(6, FuzzedReads.FASTQ),
                input(7, "r q\nNUCMER\n>r q 90 90\n1 50 1 51 3 3 0\n-20\n0\n41 80 79 40 1 1 0\n0\n"),
                input(2, "p,MKV*\n"),
                input(
                        3,
                        CommandTest.run(input('>', "a\nACGTNAC\n>b\n"), "index", "-", "-o", "-")
                                .out()),
                input(
                        3,
                        CommandTest.run(
                                        input('>', "a\nACGTTGCAAGGCTTACGNAC\n"),
                                        "index - -o - --for-screening -l 15".split(" "))
                                .out()),
                input(
                        4,
                        CommandTest.run(new byte[0], "lz", "-s", "ACACNA", "-s", "", "-s", "CAC")
                                .out()));
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[0], "seed" + i), seeds.get(i));
        }
    }
}
