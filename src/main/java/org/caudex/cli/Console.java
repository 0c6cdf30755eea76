package org.caudex.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams, and whether standard error is a terminal. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    void error(String message) {
        line("caudex: error: " + message);
    }

    /** Prints one line. Control characters become '?', since a message may quote anything from a file. */
    void line(String message) {
        StringBuilder line = new StringBuilder(message);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, '?');
            }
        }
        err.print(line.append('\n'));
    }
}
