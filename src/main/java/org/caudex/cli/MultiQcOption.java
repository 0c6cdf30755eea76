package org.caudex.cli;

import java.util.function.Consumer;
import java.util.function.Function;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.MultiQc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --multiqc} option, for the commands that write for MultiQC. */
public final class MultiQcOption {
    private static final String BARS = "_mqc.json";
    private static final String STATISTICS = "_stats_mqc.json";

    @Option(
            names = "--multiqc",
            paramLabel = "PREFIX",
            description = "Write PREFIX" + BARS + " and PREFIX" + STATISTICS + " for MultiQC.")
    @Nullable
    String prefix;

    public boolean wanted() {
        return prefix != null;
    }

    public void declare(Arguments arguments) {
        if (prefix != null) {
            arguments.writes(prefix + BARS);
            arguments.writes(prefix + STATISTICS);
        }
    }

    /** Opens the files now, if wanted, so that a bad name fails before the work. Returns the step that fills them. */
    public <T> Consumer<T> open(Invocation invocation, Function<T, MultiQc> content) {
        if (prefix == null) {
            return result -> {};
        }
        TextBuffer bars = invocation.text(prefix + BARS);
        TextBuffer statistics = invocation.text(prefix + STATISTICS);
        return result -> {
            MultiQc files = content.apply(result);
            bars.put(files.bars());
            statistics.put(files.statistics());
        };
    }
}
