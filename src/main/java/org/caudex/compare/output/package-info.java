/** Writes exact matches as PAF, delta, TSV or in the format of MUMmer. Each writer is a {@code MatchWriter}. */
package org.caudex.compare.output;
