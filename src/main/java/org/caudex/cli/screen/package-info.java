/**
 * The commands that screen reads for contaminants. {@code ScreenCommand} judges the reads in batches and writes the
 * clean and the matched ones. For a cluster, {@code SplitCommand} first cuts the reads into chunks, and
 * {@code MergeCommand} adds up their summaries. {@code ScreenReports} writes a summary as JSON, as a page and for
 * MultiQC.
 */
package org.caudex.cli.screen;
