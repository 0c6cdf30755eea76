package org.caudex.cli;

/** The exit codes of all commands. Pipelines depend on them, so they must not change. */
final class ExitCode {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;
    static final int THRESHOLD_CROSSED = 3;
    /** What a shell reports for a tool that SIGPIPE ended. */
    static final int CLOSED_PIPE = 141;

    private ExitCode() {}
}
