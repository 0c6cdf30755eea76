package org.caudex.cli.strings;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.caudex.cli.Arguments;
import org.caudex.cli.Invocation;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Subcommand;
import org.caudex.io.fastx.FastaWriter;
import org.caudex.sequence.Records;
import org.caudex.sequence.Strands;
import org.caudex.sequence.Text;
import org.caudex.sequence.Topology;
import org.caudex.strings.Rotation;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "rotate",
        description = "Rotate circular sequences, so that equal circles start at the same place.",
        footer = Subcommand.EXAMPLE + "  caudex rotate test-data/lambda.fa")
public final class RotateCommand extends OneTextSubcommand {
    @Option(names = "--strand", paramLabel = "STRAND", description = "both or forward." + DEFAULT)
    Strands strands = Strands.BOTH;

    @Option(names = "--dedupe", description = "Keep only the first record of each circle.")
    boolean dedupe;

    @Option(names = "--all", description = "Also turn the records whose header says that they are linear.")
    boolean all;

    @Override
    protected void declare(Arguments arguments) {
        super.declare(arguments);
        arguments.requireForwardStrand(strands);
    }

    @Override
    protected String execute(Invocation invocation) {
        FastaWriter fasta = new FastaWriter(invocation.text(output));
        Text text = loadAnyText(invocation).text();
        Records records = text.records();
        Set<ByteBuffer> seen = new HashSet<>();
        IntList linear = new IntArrayList();
        for (int record = 0; record < records.count(); record++) {
            if (!all && Topology.isSaidToBeLinear(records, record)) {
                linear.add(record);
                fasta.beginRecord().header(records, record).newline();
                fasta.letters(text, records.start(record), records.end(record));
                continue;
            }
            Rotation rotation = Rotation.least(text, record, strands == Strands.BOTH);
            if (!dedupe || seen.add(rotation.letters())) {
                write(rotation, records, record, fasta);
            }
        }
        fasta.endRecord();
        if (!linear.isEmpty()) {
            invocation.note(
                    "caudex: note: " + Quantities.count(linear.size(), "record") + " marked as linear, such as '"
                            + records.name(linear.getInt(0)) + "', stayed unturned; --all turns those too");
        }
        return Quantities.count(records.count(), "record")
                + (dedupe ? ", " + Quantities.grouped((long) seen.size() + linear.size()) + " distinct" : "");
    }

    private static void write(Rotation rotation, Records records, int record, FastaWriter fasta) {
        fasta.beginRecord()
                .header(records, record)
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
