/**
 * An exact set of l-mers at little more than a byte a base, after SSHash (Pibiri 2022). {@code LmerSet} keeps the text
 * itself, and a table of where each minimizer stands in it. {@code LmerSetBuilder} makes the tables of one text, and
 * {@code LmerCollector} joins the l-mers of many files.
 */
package org.caudex.index.lmers;
