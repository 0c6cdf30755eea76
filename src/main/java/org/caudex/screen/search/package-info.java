/**
 * Finds what a batch of reads shares with a contaminant. {@code SearchChoice} picks the search: {@code LmerSetSearch}
 * is the usual one, and {@code SuffixArraySearch} serves full indexes and whole hits. A {@code SeedFilter} in front of
 * either clears most reads.
 */
package org.caudex.screen.search;
