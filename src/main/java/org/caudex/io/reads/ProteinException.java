package org.caudex.io.reads;

import org.caudex.CaudexException;

/** Protein was given as DNA. A command that can take protein adds how. */
public final class ProteinException extends CaudexException {
    private static final long serialVersionUID = 1L;

    ProteinException(String file) {
        super(file + ": the sequence looks like protein or other text, not DNA");
    }
}
