package org.caudex.cli;

import org.caudex.io.Inputs;
import picocli.CommandLine.Option;

/** A command whose results go to standard output unless a file is named. */
public abstract class WritingSubcommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = OUTPUT_HELP)
    public String output = Inputs.STANDARD_STREAM;
}
