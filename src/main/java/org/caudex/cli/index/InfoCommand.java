package org.caudex.cli.index;

import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.WritingSubcommand;
import org.caudex.index.file.IndexFile;
import org.caudex.index.file.ScreeningIndex;
import org.caudex.index.lmers.LmerSet;
import org.caudex.io.InputFile;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.PackedDna;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Describe an index, and check it.",
        footer = Subcommand.EXAMPLE + "  caudex info test-data/format-1.cdx --verify")
public final class InfoCommand extends WritingSubcommand {
    @Parameters(paramLabel = "X.cdx", description = "The index.")
    String file = "";

    @Option(names = "--verify", description = "Check every checksum, however large the file.")
    boolean verify;

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(file);
        arguments.writes(output);
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        try (InputFile input = invocation.inputs().open(file)) {
            String summary = ScreeningIndex.isScreeningIndex(input)
                    ? describe(ScreeningIndex.open(input, verify), out)
                    : describe(IndexFile.open(input, verify), out);
            return summary + (verify ? "; every checksum is right" : "");
        }
    }

    private static String describe(IndexFile index, TextBuffer out) {
        PackedDna text = index.index().text();
        out.put("#key\tvalue\n");
        out.put("format_version").field(index.formatVersion()).newline();
        out.put("position_bits").field(index.positionBits()).newline();
        out.put("records").field(text.records().count()).newline();
        out.put("length").field(text.records().totalLength()).newline();
        out.put("acgt_bases").field(text.runs().letterCount()).newline();
        out.put("longest_record").field(text.records().longestLength()).newline();
        out.put("file_bytes").field(index.fileSize()).newline();
        return IndexCommand.describe(text.records());
    }

    private static String describe(ScreeningIndex index, TextBuffer out) {
        LmerSet lmers = index.lmers();
        out.put("#key\tvalue\n");
        out.put("format_version").field(ScreeningIndex.FORMAT_VERSION).newline();
        out.put("kind\tscreening\n");
        out.put("min_length").field(lmers.lmerLength()).newline();
        out.put("minimizer_length").field(lmers.kmerLength()).newline();
        out.put("acgt_bases").field(index.sourceBases()).newline();
        out.put("stored_bases").field(lmers.text().size()).newline();
        out.put("pieces").field(lmers.text().count()).newline();
        out.put("minimizer_entries").field(lmers.minimizers().tags().size()).newline();
        out.put("lmer_entries").field(lmers.crowded().tags().size()).newline();
        out.put("file_bytes").field(index.fileSize()).newline();
        return IndexCommand.describe(lmers, index.sourceBases());
    }
}
