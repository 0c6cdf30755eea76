/**
 * Finds what occurs in one text more than once. Each kind of repeat has its own entry class.
 *
 * <p>{@code RepeatRegions} marks the positions that repeats cover, from the suffix array and its LCP values. {@code
 * MaximalRepeats} indexes those regions again with both strands ({@code RepeatText}), and walks the LCP intervals
 * ({@code RepeatFamily}) to list repeats and pairs. {@code TandemRepeats} and {@code Palindromes} scan the text and
 * need no index. {@code CircularRepeats} writes circular records out as linear ones, runs any of these on them, and
 * maps the results back.
 */
package org.caudex.repeats;
