/**
 * Holds a text with its suffix array, and searches it. {@link org.caudex.index.Reference} is the entry.
 *
 * <p>{@code ReferenceLoader} reads sequence files or maps an index file. A reference then gives a {@code DnaIndex},
 * which it builds on first use if no file brought one. {@code SeedBatch} and {@code LongestMatchBatch} look many
 * strings up at once. {@code LandmarkIndex} is a smaller, sampled index that only serves the search for unique matches.
 * {@code IndexWriter} and {@code ScreeningIndex} write the two kinds of file, which docs/index-format.md describes.
 */
package org.caudex.index;
