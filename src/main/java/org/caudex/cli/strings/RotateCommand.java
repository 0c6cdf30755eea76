package org.caudex.cli.strings;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.caudex.cli.Arguments;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Run;
import org.caudex.cli.Subcommand;
import org.caudex.format.FastaWriter;
import org.caudex.sequence.Strands;
import org.caudex.sequence.Text;
import org.caudex.strings.Rotation;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rotate",
        description = "Turn each circular record to its least rotation, so that equal circles read the same.",
        footer = Subcommand.EXAMPLE + "  caudex rotate test-data/lambda.fa")
public final class RotateCommand extends OneTextSubcommand {
    @Option(names = "--strand", paramLabel = "STRAND", description = "both or forward." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(names = "--dedupe", description = "Keep only the first record of each circle.")
    boolean dedupe;

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.requireForwardStrand(strands);
    }

    @Override
    protected String execute(Run run) {
        FastaWriter fasta = new FastaWriter(run.text(output));
        Text text = loadAnyText(run).text();
        Set<ByteBuffer> seen = new HashSet<>();
        for (int record = 0; record < text.records().count(); record++) {
            Rotation rotation = Rotation.least(text, record, strands == Strands.BOTH);
            if (!dedupe || seen.add(rotation.letters())) {
                fasta.beginRecord()
                        .header(text.records(), record)
                        .put(" offset=")
                        .number(rotation.offset())
                        .put(" strand=")
                        .strand(rotation.isReverse())
                        .newline();
                for (ByteBuffer letters = rotation.letters(); letters.hasRemaining(); ) {
                    fasta.letter(letters.get());
                }
            }
        }
        fasta.endRecord();
        return Quantities.count(text.records().count(), "record")
                + (dedupe ? ", " + Quantities.grouped(seen.size()) + " distinct" : "");
    }
}
