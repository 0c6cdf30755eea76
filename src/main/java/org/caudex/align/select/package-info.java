/**
 * Chooses among chains that overlap. {@code BestChains} does so along the query, and rates them against their
 * {@code Rivals}. {@code NetBuilder} then does so along the reference. Both let a {@code Selection} share the bases
 * out.
 */
package org.caudex.align.select;
