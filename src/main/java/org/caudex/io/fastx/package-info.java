/**
 * Parses FASTA, FASTQ, GenBank, EMBL, GFA and lists of queries. {@code SequenceReader} picks the parser by the content,
 * and streams the records into a sink.
 */
package org.caudex.io.fastx;
