package org.caudex.cli.strings;

import org.caudex.cli.Invocation;
import org.caudex.cli.OneTextSubcommand;
import org.caudex.cli.Subcommand;
import org.caudex.index.TextIndex;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Records;
import org.caudex.suffix.LcpArray;
import org.caudex.support.Quantities;
import picocli.CommandLine.Command;

@Command(
        name = "suffixes",
        description = "Print the suffix array with its LCP values and Burrows-Wheeler letters.",
        footer = Subcommand.EXAMPLE + "  caudex suffixes --alphabet text -s mississippi")
public final class SuffixesCommand extends OneTextSubcommand {
    @Override
    protected String execute(Invocation invocation) {
        TextBuffer out = invocation.text(output).put("#rank\trecord\tstart\tlcp\tpreceding\n");
        TextIndex index = loadText(invocation).requireUniqueNames().index(true, invocation.workers());
        LcpArray lcp = index.lcp(invocation.workers());
        Records records = index.text().records();
        for (long rank = 0; rank < index.size(); rank++) {
            long suffix = index.suffixes().get(rank);
            boolean first = suffix == records.start(records.recordAt(suffix));
            out.number(rank).tab().place(records, suffix).field(lcp.get(rank)).tab();
            out.escaped(first ? (byte) '$' : index.text().letter(suffix - 1)).newline();
        }
        return Quantities.count(index.size(), "suffix", "suffixes");
    }
}
