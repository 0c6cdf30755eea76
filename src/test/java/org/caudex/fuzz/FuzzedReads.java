package org.caudex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.fuzz.FuzzedCommands.FILE_SEPARATOR;
import static org.caudex.fuzz.FuzzedParsers.stringOf;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.caudex.io.Inputs;
import org.caudex.io.reads.FastqTags;
import org.caudex.io.reads.ReadBatch;
import org.caudex.io.reads.ReadCopier;
import org.caudex.io.reads.ReadOutputs;
import org.caudex.io.reads.ReadSource;
import org.caudex.io.sam.UnalignedSamWriter;
import org.caudex.io.text.TextBuffer;
import org.caudex.testing.Compressed;

/** Fuzzes the pairing of reads, their tags, and the writers that pass those on. */
final class FuzzedReads {
    static final String SAM = "@HD\tVN:1.6\n@RG\tID:x\tSM:s\n"
            + "p\t141\t*\t0\t0\t*\t*\t0\t0\tACG\tABC\tRG:Z:x\tML:B:C,2,3\tqs:f:1.5\n"
            + "s\t20\t*\t0\t0\t*\t*\t0\t0\tAC\tII\tOQ:Z:AB\tch:i:-300\tst:A:+\n"
            + "p\t77\t*\t0\t0\t*\t*\t0\t0\tT\t*\n";
    private static final String FASTQ =
            "@a/1\tML:B:c,-1\nAC\n+\nII\n@a/2 MN:i:1\nG\n+\nI\n@b:ACG 1:N:0\nT\n+\nI\n@b:TTA 2:N:0\n\n+\n\n";
    private static final String FIRST_MATES = "@a/1\nACGT\n+\n@III\n@b 1:N:0\nT\n+\n+\n";
    private static final String SECOND_MATES = "@a/2\nGG\n+\nII\n@b 2:N:0\nCAN\n+\nI#I\n";

    private FuzzedReads() {}

    static List<String> taggedSeeds() {
        return List.of(SAM, bam(), FASTQ, SECOND_MATES.repeat(3), ">a\nACGT\n>b x\nGGN\n>c\nT\n");
    }

    static List<String> fileSeeds() {
        return List.of(
                FASTQ,
                FIRST_MATES,
                "@a\r\nAC\r\nGT\r\n+a\r\n@I\r\n+I\r\n\r\n@b\r\nT\r\n+\r\n@",
                ">a\nAC\nGT\n>b\n",
                compressed(Compressed.GZIP, FASTQ),
                compressed(Compressed.BGZF, FIRST_MATES) + compressed(Compressed.BGZF, FASTQ),
                compressed(Compressed.BGZF, bam()));
    }

    static List<String> mateSeeds() {
        return List.of(
                FIRST_MATES + FILE_SEPARATOR + SECOND_MATES,
                ">a.1\nACG\n>b_1\nT\n" + FILE_SEPARATOR + ">a.2\nA\n>b_2\n");
    }

    private static String compressed(Compressed codec, String content) {
        return stringOf(codec.of(content));
    }

    /** Returns {@link #SAM} as BAM without its compression, whose checksums would stop nearly every change. */
    private static String bam() {
        ByteArrayOutputStream bam = new ByteArrayOutputStream();
        try {
            try (SamReader reader = SamReaderFactory.makeDefault()
                            .validationStringency(ValidationStringency.SILENT)
                            .open(SamInputResource.of(new ByteArrayInputStream(SAM.getBytes(StandardCharsets.UTF_8))));
                    SAMFileWriter writer =
                            new SAMFileWriterFactory().makeBAMWriter(reader.getFileHeader(), true, bam)) {
                reader.forEach(writer::addAlignment);
            }
            return stringOf(new GZIPInputStream(new ByteArrayInputStream(bam.toByteArray())).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void convert(byte[] content) {
        FuzzedTables.discardOutputOf(out -> convert(content, out));
    }

    private static void convert(byte[] content, TextBuffer out) {
        ReadOutputs writers = new ReadOutputs(
                new FastqTags(FastqTags.ALL, warning -> {}).writerTo(out),
                new UnalignedSamWriter(out, true, "0", warning -> {}),
                new UnalignedSamWriter(out, false, "0", warning -> {}));
        try (ReadSource source =
                ReadSource.ofOneFile(new Inputs(new ByteArrayInputStream(content), warning -> {}), "-")) {
            writers.start(source.samHeaderLines());
            ReadBatch batch = source.newBatch();
            ReadBatch cut = source.newBatch();
            while (source.fill(batch)) {
                for (int first = 0;
                        first < batch.count();
                        first += batch.marks().fragmentSize(first)) {
                    int mate = batch.marks().mate(first);
                    assertThat(mate == 0 || batch.marks().mate(first + 1) == 3 - mate)
                            .isTrue();
                    writers.write(batch, first);
                    new ReadCopier().copyPiece(batch, first, 0, batch.length(first) / 2, ":", cut);
                }
            }
        }
    }
}
