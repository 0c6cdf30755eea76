package org.caudex.io.fastx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.fastq.FastqReader;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.caudex.CaudexException;
import org.caudex.io.Inputs;
import org.caudex.sequence.RecordSink;
import org.caudex.testing.Compressed;
import org.caudex.testing.Genomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceReaderTest {
    private static final String FASTA = ">a one\nACGTAC\nGTNN\n>empty\n>b\nTTGA\n";
    private static final List<String> FASTA_RECORDS = List.of("a one|ACGTACGTNN|", "empty||", "b|TTGA|");
    private static final String FASTQ = "@a one\nACGT\n+\n@+II\n@empty\n\n+\n\n@b\nTTGA\n+\n+@II\n";
    private static final List<String> FASTQ_RECORDS = List.of("a one|ACGT|@+II", "empty||", "b|TTGA|+@II");
    private static final String SAM = """
            @HD\tVN:1.6\tSO:unsorted
            @SQ\tSN:c\tLN:100
            p\t77\t*\t0\t0\t*\t*\t0\t0\tACGT\tABCD
            p\t141\t*\t0\t0\t*\t*\t0\t0\tGGA\t*
            r\t16\tc\t1\t9\t4M\t*\t0\t0\tAACN\tABCD
            r\t256\tc\t5\t9\t4M\t*\t0\t0\tAACN\tABCD
            r\t2048\tc\t9\t9\t4M\t*\t0\t0\tAACN\tABCD
            """;

    private final List<String> warnings = new ArrayList<>();

    /** Reads the bytes at once and again as a pipe that gives one at a time, which must not differ. */
    private List<String> read(byte[] content) {
        List<String> whole = read(new ByteArrayInputStream(content));
        warnings.clear();
        InputStream slowPipe = new ByteArrayInputStream(content) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(1, length));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertThat(read(slowPipe)).isEqualTo(whole);
        return whole;
    }

    private List<String> read(String content) {
        return read(content.getBytes(ISO_8859_1));
    }

    private List<String> read(InputStream stream) {
        List<String> records = new ArrayList<>();
        StringBuilder[] fields = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
        SequenceReader.ofDna(new Inputs(stream, warnings::add).open("-")).readAll(new RecordSink() {
            @Override
            public void header(byte[] bytes, int from, int to) {
                fields[0].append(new String(bytes, from, to - from, ISO_8859_1));
            }

            @Override
            public void letters(byte[] bytes, int from, int to) {
                fields[1].append(new String(bytes, from, to - from, ISO_8859_1));
            }

            @Override
            public void qualities(byte[] bytes, int from, int to) {
                fields[2].append(new String(bytes, from, to - from, ISO_8859_1));
            }

            @Override
            public void endRecord() {
                records.add(String.join("|", fields));
                Stream.of(fields).forEach(field -> field.setLength(0));
            }
        });
        return records;
    }

    static Stream<UnaryOperator<String>> harmlessChanges() {
        return Stream.of(
                text -> text,
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace("\n", "\r\r\n"),
                String::strip,
                text -> "\n\n" + text.replace("\n", "\n\n"),
                text -> text.replace("\n", " \t\n"),
                text -> "\357\273\277" + text.replaceAll("([>@]b)", "\357\273\277$1"),
                text -> text.replaceAll("([>@])a", "$1 a"),
                text -> new String(text.getBytes(StandardCharsets.UTF_16), ISO_8859_1),
                text -> new String(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE), ISO_8859_1),
                text -> new String(text.getBytes(StandardCharsets.UTF_16LE), ISO_8859_1),
                text -> text.replace("ACGT\n+\n@+II", "AC\nGT\n+a one\n@\n+II"));
    }

    @ParameterizedTest
    @MethodSource("harmlessChanges")
    void layoutAndEncodingChangeNothing(UnaryOperator<String> change) {
        assertThat(read(change.apply(FASTA))).isEqualTo(FASTA_RECORDS);
        assertThat(read(change.apply(FASTQ))).isEqualTo(FASTQ_RECORDS);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ";c\n>a one\n;d\nACGTACGTNN\n>empty\n>b\nTTGA\n;e",
                "My title\nand more\n>a one\nACGTACGTNN\n>empty\n>b\nTTGA",
                ">a one\n   1 ACGTA CGT\n   9 NN\n//\n>empty\n>b\nTT GA"
            })
    void skippedTextGivesOneWarning(String text) {
        assertThat(read(text)).isEqualTo(FASTA_RECORDS);
        assertThat(warnings).singleElement().asString().startsWith("standard input: line ");
    }

    @Test
    void headersAndLinesOfAnySizeAndBytesPassThrough() {
        String header = "G\351nome\303\251" + "x".repeat(300_000);
        String letters = "acgu-.*N".repeat(50_000);
        assertThat(read(new ByteArrayInputStream((">" + header + "\n" + letters).getBytes(ISO_8859_1))))
                .containsExactly(header + "|" + letters + "|");
    }

    @Test
    void emptyFilesHoldNoRecords() {
        for (String text : List.of("", "\n")) {
            assertThat(read(text)).isEmpty();
            assertThat(read(Compressed.GZIP.of(text))).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Compressed.class)
    void joinedMembersAreAllRead(Compressed kind) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(kind.of(FASTQ.substring(0, 9)));
        joined.write(kind.of(""));
        joined.write(kind.of(FASTQ.substring(9)));
        assertThat(read(joined.toByteArray())).isEqualTo(FASTQ_RECORDS);
    }

    @ParameterizedTest
    @EnumSource(Compressed.class)
    void truncatedDataIsNeverTakenForWhole(Compressed kind) {
        byte[] whole = kind.of(FASTA);
        for (int size = 1; size < whole.length; size++) {
            byte[] cut = Arrays.copyOf(whole, size);
            assertThatThrownBy(() -> read(cut)).as("%d bytes", size).isInstanceOf(CaudexException.class);
        }
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 3))).hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @EnumSource(Compressed.class)
    void aChangedByteNeverChangesTheRecords(Compressed kind) {
        byte[] whole = kind.of(FASTA);
        int noticed = 0;
        for (int at = 6; at < whole.length; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 4;
            try {
                assertThat(read(new ByteArrayInputStream(damaged))).isEqualTo(FASTA_RECORDS);
            } catch (CaudexException e) {
                noticed++;
            }
        }
        assertThat(noticed).isGreaterThan(whole.length / 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "@a~ACGT~+~IIII~@b~AC = record 2: the file ends inside a record",
                "@a~ACGT~+~II = the file ends after 2 of 4 qualities",
                "@a~ACGT~+~IIIII~ = line 4, record 1: bases and qualities differ in length: 4 and 5",
                "@a~ACGT~+~III~@b~AC~+~II = differ in length: 4 and 3",
                "@a~ACGT~+~II~@b~AC~+~II = expected a header",
                "@a~ACGT~@b~AC~+~II = lacks its '+' line",
                ">a~ACGT>b~AC = line 2, record 1: '>' stands in the sequence",
                ">a~AC~@b~AC~+~II = cannot share a file",
                "LOCUS       X 4 bp~// = GenBank",
                "Dear reader,~hello = not a FASTA",
                ">p~MKVLAAGIVGLLLAQPEFS = protein"
            })
    void badTextNamesFilePlaceAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(CaudexException.class)
                .hasMessageStartingWith("standard input: ")
                .hasMessageContaining(message);
    }

    @Test
    void samAndBamGivePrimaryReadsAsTheyWereSequenced() throws IOException {
        List<String> expected = List.of("p/1|ACGT|ABCD", "p/2|GGA|\"\"\"", "r|NGTT|DCBA");
        assertThat(read(SAM)).isEqualTo(expected);
        assertThat(read(SAM.substring(SAM.indexOf("p\t")))).isEqualTo(expected);
        ByteArrayOutputStream bam = new ByteArrayOutputStream();
        try (SamReader reader = SamReaderFactory.makeDefault()
                        .open(SamInputResource.of(new ByteArrayInputStream(SAM.getBytes(ISO_8859_1))));
                SAMFileWriter writer = new SAMFileWriterFactory().makeBAMWriter(reader.getFileHeader(), true, bam)) {
            reader.forEach(writer::addAlignment);
        }
        assertThat(read(bam.toByteArray())).isEqualTo(expected);
        assertThatThrownBy(() -> read(Arrays.copyOf(bam.toByteArray(), bam.size() - 40)))
                .isInstanceOf(CaudexException.class)
                .hasMessageContaining("truncated");
    }

    @Test
    void agreesWithHtsjdkOnCleanFastq() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            int length = 1 + random.nextInt(300);
            text.append("@r" + i + " x\n" + Genomes.random(random, length, "ACGTN") + "\n+\n");
            text.append(Genomes.random(random, length, "!@+>;I~") + "\n");
        }
        List<String> expected = new ArrayList<>();
        try (FastqReader reader = new FastqReader(new BufferedReader(new StringReader(text.toString())))) {
            reader.forEach(read ->
                    expected.add(read.getReadName() + "|" + read.getReadString() + "|" + read.getBaseQualityString()));
        }
        assertThat(read(text.toString())).hasSize(2000).isEqualTo(expected);
    }
}
