package org.caudex.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that works on one file of any alphabet. */
public abstract class OneTextSubcommand extends TextSubcommand {
    @Parameters(arity = "0..1", paramLabel = "REF", description = REFERENCE_HELP)
    @Nullable
    String file;

    @Override
    protected final List<String> textFiles() {
        return listOf(file);
    }
}
