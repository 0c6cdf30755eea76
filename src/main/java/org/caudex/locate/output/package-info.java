/** Writes the hits of queries as a table, BED, SAM or BAM. */
package org.caudex.locate.output;
