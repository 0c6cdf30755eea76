package org.caudex.io.output;

import java.io.IOException;
import org.caudex.CaudexException;

/** Whoever read an output has stopped reading, as {@code head} does. That ends a run, but is nothing to report. */
public final class ClosedPipeException extends CaudexException {
    private static final long serialVersionUID = 1L;

    ClosedPipeException(String name, IOException cause) {
        super(name + ": the pipe was closed", cause);
    }
}
