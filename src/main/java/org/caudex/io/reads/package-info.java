/**
 * Parses sequence files: FASTA, FASTQ, SAM, BAM, CRAM and lists of queries. {@code SequenceReader} picks the parser by the
 * content and streams the records into a sink. {@code ReadSource} and {@code QuerySource} gather them into a
 * {@code ReadBatch} at a time for the worker threads, with mates kept together.
 */
package org.caudex.io.reads;
