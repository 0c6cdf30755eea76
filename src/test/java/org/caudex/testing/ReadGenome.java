package org.caudex.testing;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;

/** All that comes of reading a genome, so that two ways of reading can be compared. An error leaves no tables. */
public record ReadGenome(List<Object> tables, List<String> warnings, String error) {
    public static ReadGenome inBlocks(byte[] content) {
        return read(content, "-", 1, SequenceReader::readAll);
    }

    public static ReadGenome inBlocks(Path file, int threads) {
        return read(new byte[0], file.toString(), threads, SequenceReader::readAll);
    }

    public static ReadGenome recordByRecord(byte[] content) {
        return read(content, "-", 1, ReadGenome::readEachRecord);
    }

    private static void readEachRecord(SequenceReader reader, PackedDnaBuilder builder) {
        boolean more = true;
        while (more) {
            more = reader.next(builder);
        }
    }

    private static ReadGenome read(
            byte[] standardInput, String name, int threads, BiConsumer<SequenceReader, PackedDnaBuilder> reading) {
        List<String> warnings = new ArrayList<>();
        Inputs inputs = new Inputs(
                new ByteArrayInputStream(standardInput), warning -> warnings.add(withoutFile(warning)), threads);
        PackedDnaBuilder builder = new PackedDnaBuilder(0);
        try (InputFile file = inputs.open(name)) {
            reading.accept(SequenceReader.ofDna(file), builder);
            return new ReadGenome(tablesOf(builder.build()), warnings, "");
        } catch (CaudexException e) {
            return new ReadGenome(List.of(), warnings, withoutFile(e.getMessage()));
        }
    }

    private static String withoutFile(String message) {
        return message.substring(message.indexOf(": ") + 2);
    }

    /** Buffers are equal if their contents are. */
    private static List<Object> tablesOf(PackedDna text) {
        return List.of(
                ByteBuffer.wrap(text.records().headerBytes()),
                text.records().headerStarts().buffers(),
                text.records().starts().buffers(),
                text.records().areReads(),
                text.runs().bounds().asArray().buffers(),
                text.otherStarts().asArray().buffers(),
                ByteBuffer.wrap(text.otherLetters()),
                text.bases().words().limit(PackedBases.wordsFor(text.size())));
    }
}
