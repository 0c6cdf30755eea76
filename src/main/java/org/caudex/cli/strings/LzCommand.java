package org.caudex.cli.strings;

import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Subcommand;
import org.caudex.index.Reference;
import org.caudex.io.InputFile;
import org.caudex.io.text.TextBuffer;
import org.caudex.strings.ZivLempel;
import org.caudex.strings.output.FactorTable;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lz",
        description = "Cut a text into its Ziv-Lempel factors, or put it together from them.",
        footer = Subcommand.EXAMPLE + "  caudex lz test-data/lambda.fa")
public final class LzCommand extends OneTextSubcommand {
    @Option(names = "--decode", description = "REF is a table of factors; write the text that it stands for.")
    boolean decode;

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.require(!decode || strings.isEmpty(), "--decode takes a file, not -s");
    }

    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output);
        if (decode) {
            try (InputFile table = invocation.inputs().open(textFiles().get(0))) {
                return Quantities.count(FactorTable.decode(table, out), "letter");
            }
        }
        Reference reference = loadAnyText(invocation).requireUniqueNamesOfReadsToo();
        ZivLempel.FactorSink writer = FactorTable.writer(out, reference.text());
        long[] factors = {0};
        new ZivLempel(reference.index(true, invocation.workers()), invocation.workers())
                .factorize((start, length, source) -> {
                    factors[0] += Integer.signum(length);
                    writer.factor(start, length, source);
                });
        return Quantities.count(factors[0], "factor");
    }
}
