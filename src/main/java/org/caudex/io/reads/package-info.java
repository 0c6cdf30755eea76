/**
 * Parses sequence files: FASTA, FASTQ, SAM, BAM, CRAM and lists of queries. {@code SequenceReader} picks the parser by
 * the content and streams the records into a sink. {@code ReadSource} and {@code QuerySource} gather them into a
 * {@code ReadBatch} at a time for the worker threads, with mates kept together. A {@code Lane} pairs the reads of one
 * file or two, and a {@code SamDecoder} turns a record of SAM, BAM or CRAM into a {@code SamRead}.
 */
package org.caudex.io.reads;
