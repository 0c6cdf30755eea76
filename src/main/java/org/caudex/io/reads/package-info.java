/**
 * Gathers reads for the worker threads, and writes them again. {@code ReadSource} and {@code QuerySource} fill a
 * {@code ReadBatch} at a time, with mates kept together. A {@code Lane} pairs the reads of one file or two.
 */
package org.caudex.io.reads;
