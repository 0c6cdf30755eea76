/** Writes a core genome as FASTA, VCF, distances and JSON. */
package org.caudex.core.output;
