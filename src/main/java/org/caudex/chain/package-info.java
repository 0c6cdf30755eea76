/**
 * Joins exact matches, the anchors, into collinear chains, for {@code compare --blocks}, {@code align} and
 * {@code nucmer}.
 *
 * <p>{@link org.caudex.chain.AnchorChainer} takes the {@code Anchors} of one query strand and gives
 * {@code AnchorChain}s. {@code ChainRules} say what may be joined and at what cost. A subclass such as
 * {@code DiagonalChainer} picks the few predecessors that each anchor tries.
 */
package org.caudex.chain;
