package org.caudex.io.reads;

import java.io.IOException;

/** Decodes the records of SAM, BAM or CRAM. */
interface SamDecoder {
    /** The header's text, one char a byte. */
    String header();

    /** Decodes the next record into the read; false at the end of the file. */
    boolean next(SamRead read) throws IOException;
}
