/** Reads MUMmer's delta files, and filters their alignments. */
package org.caudex.format.delta;
