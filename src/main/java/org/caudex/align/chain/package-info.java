/**
 * Finds the candidate chains of a query. {@code QuerySearch} is the entry. {@code BackboneSearch} aligns what unique
 * seeds find, {@code WindowAligner} goes over the rest, and {@code AlignmentLinker} makes chains of both.
 */
package org.caudex.align.chain;
