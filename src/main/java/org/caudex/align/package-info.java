/**
 * Aligns two genomes base by base. {@link org.caudex.align.Aligner} is the entry, and a {@link org.caudex.align.Chain}
 * of alignments is what its steps hand on.
 *
 * <ol>
 *   <li>{@code seed} finds anchors, which are exact matches, from seeds at places that their bases choose.
 *   <li>{@code chain} chains the anchors of each record, has them aligned, and links the alignments into chains.
 *   <li>{@code extend} aligns the bases between and around the anchors.
 *   <li>{@code select} gives each stretch of the query its best chain, and each of the reference its orthologue.
 * </ol>
 */
package org.caudex.align;
