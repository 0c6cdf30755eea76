package org.caudex.io.fastx;

import org.caudex.CaudexException;

/** Protein was given where DNA is needed. A command that can take protein adds the option for it to the message. */
public final class ProteinException extends CaudexException {
    private static final long serialVersionUID = 1L;

    ProteinException(String file) {
        super(file + ": the sequence looks like protein or other text, not DNA");
    }
}
