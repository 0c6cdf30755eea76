/**
 * The supported Java API. {@link org.caudex.GenomeIndex} opens a genome and runs the main jobs on it, {@link
 * org.caudex.GenomeIdentity} compares many genomes, and {@link org.caudex.SuffixTrees} builds trees. Each calls the
 * same job as its command, and gives the results as named places in records.
 *
 * <p>The packages below this one are internal, and change without notice.
 */
package org.caudex;
