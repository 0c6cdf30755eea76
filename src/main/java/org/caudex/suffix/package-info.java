/**
 * Sorts suffixes, and derives the tables that go with a suffix array. {@link org.caudex.suffix.SortAlgorithm} is the
 * entry.
 *
 * <p>For DNA, {@code SuffixBuckets} deals the suffixes by their first bases and {@code BucketSorter} sorts each bucket,
 * under {@code PackedSorter}. Other alphabets go to {@code Dc3}. The array streams to a {@code SuffixSink} in order,
 * and on the way {@code SuffixTables} fills the LCP array and the prefix table. {@code LandmarkSorter} sorts only a
 * sample of the suffixes.
 */
package org.caudex.suffix;
