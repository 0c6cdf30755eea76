package org.caudex.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** One command of the tool, with the options that all commands have. */
public abstract class Subcommand {
    public static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";
    public static final String EXAMPLE = "%nExample:%n";
    public static final String REFERENCE_HELP = "A sequence file or an index.";
    static final String OUTPUT_HELP =
            "Write the result here, not to standard output. A name ending in .gz, .zst, .xz or .bz2 is compressed.";

    /** More threads than this would only use up memory. */
    private static final int MAX_THREADS = 1024;

    /** The common options have this order, which puts them last in each command's help. */
    private static final int LAST = 100;

    @Option(
            names = {"-t", "--threads"},
            paramLabel = "N",
            order = LAST,
            description = "Threads to use. The output never depends on it." + DEFAULT)
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            order = LAST,
            description = "Print only warnings and errors.")
    public boolean quiet;

    @Option(names = "--debug", order = LAST, description = "Print a stack trace with an error.")
    boolean debug;

    /** Lets a stand-in for another program give a common option's letter the meaning that it has there. */
    protected void adjustOptions(CommandSpec spec) {}

    /** Returns what a stand-in's --version prints to standard error, as its original does; otherwise nothing. */
    protected String standInVersion() {
        return "";
    }

    /** Names the files, and says what is wrong with the arguments, before any work starts. */
    protected abstract void declare(Arguments arguments);

    /** Does the work, and returns the summary line. */
    protected abstract String execute(Invocation invocation);

    /** Returns the command's name, with which the summary line starts. */
    String name() {
        return getClass().getAnnotation(picocli.CommandLine.Command.class).name();
    }

    int threads() {
        return Math.min(threads, MAX_THREADS);
    }

    /** Returns the advice to add to the error for protein that was given as DNA. */
    protected String proteinAdvice() {
        return "";
    }

    /** Checks the arguments, and returns the files that the command will read. */
    final List<String> checkArguments() {
        Arguments arguments = new Arguments();
        arguments.requireAtLeast("--threads", threads, 1);
        declare(arguments);
        return arguments.check();
    }
}
