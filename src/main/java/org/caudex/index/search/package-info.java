/** Searches a suffix array. {@code SeedBatch} and {@code LongestMatchBatch} look many strings up at once. */
package org.caudex.index.search;
