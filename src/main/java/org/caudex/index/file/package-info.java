/**
 * Reads and writes the two kinds of index file, which docs/index-format.md describes. {@code IndexFile} and
 * {@code IndexWriter} serve the full index, and {@code ScreeningIndex} the one for screening.
 */
package org.caudex.index.file;
