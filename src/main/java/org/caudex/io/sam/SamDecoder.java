package org.caudex.io.sam;

import java.io.IOException;

/** Decodes the records of SAM, BAM or CRAM. */
interface SamDecoder {
    /** Returns the header's text, with one byte of the file in each char. */
    String header();

    /** Decodes the next record into the read, and returns false at the end of the file. */
    boolean next(SamRead read) throws IOException;
}
