package org.caudex.cli;

/** The command line is wrong, or its arguments do not fit together. The run ends with exit code 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
