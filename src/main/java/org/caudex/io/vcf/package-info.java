/** Writes VCF files and their indexes. {@code VcfFile} is the entry. */
package org.caudex.io.vcf;
