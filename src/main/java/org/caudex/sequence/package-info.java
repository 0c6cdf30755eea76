/**
 * Sequences in memory. The entry is {@link org.caudex.sequence.Text}: records laid end to end, as {@code PackedDna} at
 * two bits a base, or as {@code ByteText} for protein and plain text.
 *
 * <p>A reader streams each record into a {@code RecordSink}, and a {@code TextBuilder} is the sink that makes a text.
 * The text's {@code Records} give each record's header and place, and its {@code Runs} the stretches that can match,
 * which in DNA are those without N. {@code Bases} defines the 2-bit code, and {@code PackedBases} compares 32 bases a
 * step.
 */
package org.caudex.sequence;
