package org.caudex.fuzz;

import static org.caudex.fuzz.FuzzedParsers.bytesOf;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.cli.CommandTest;
import org.caudex.concurrent.Workers;
import org.caudex.core.MaskReader;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.caudex.io.fastx.SequenceReader;
import org.caudex.io.output.Outputs;
import org.caudex.io.text.TextBuffer;
import org.caudex.mummer.delta.DeltaFile;
import org.caudex.mummer.delta.DeltaFilter;
import org.caudex.sequence.PackedDnaBuilder;
import org.caudex.strings.output.FactorTable;
import org.caudex.testing.Genomes;

/** Fuzzes the readers of delta files, factor tables and BED masks. */
final class FuzzedTables {
    private FuzzedTables() {}

    static List<String> deltaSeeds() {
        return List.of(
                "r q\nNUCMER\n>r q 90 90\n1 50 1 51 3 3 0\n-20\n0\n41 80 79 40 1 1 0\n0\n",
                "r q\nPROMER\n>r q 90 90\n60 1 4 66 3 2 0\n-7\n0\n");
    }

    static List<String> factorSeeds() {
        return List.of(
                CommandTest.run("lz", "-s", "ACACNA", "-s", "", "-s", "CAC").out(),
                CommandTest.run("lz", "--alphabet", "text", "-s", "a \\a \\").out());
    }

    static void filterDelta(byte[] content) {
        DeltaFile delta;
        try (InputFile file = Genomes.open(content)) {
            delta = DeltaFile.read(file);
        }
        // Each step runs alone, because an earlier one would leave it little to do.
        for (DeltaFilter.Chain chain : DeltaFilter.Chain.values()) {
            filter(delta, new DeltaFilter.Settings(0, 0, 0, 90, EnumSet.of(chain)));
        }
        filter(delta, new DeltaFilter.Settings(1, 1, 1, 100, EnumSet.allOf(DeltaFilter.Chain.class)));
    }

    private static void filter(DeltaFile delta, DeltaFilter.Settings settings) {
        discardOutputOf(delta.filtered(settings, Workers.of(1))::write);
    }

    static void decodeFactors(byte[] content) {
        try (InputFile file = Genomes.open(content)) {
            discardOutputOf(out -> FactorTable.decode(file, out));
        }
    }

    static void readMask(byte[] content) {
        PackedDnaBuilder reference = new PackedDnaBuilder(0);
        try (InputFile file = Genomes.open(bytesOf(">a\nACGTNACG\n>b\nTT\n>empty\n"))) {
            SequenceReader.ofDna(file).readAll(reference);
        }
        Inputs inputs = new Inputs(new ByteArrayInputStream(content), warning -> {});
        MaskReader.read(inputs, "-", reference.build().records());
    }

    static void discardOutputOf(Consumer<TextBuffer> writer) {
        try (Outputs outputs = new Outputs(OutputStream.nullOutputStream(), 1)) {
            writer.accept(new TextBuffer(outputs.open("-")));
        }
    }
}
