/**
 * Searches a set of l-mers. {@code LmerSearch} looks the minimizers of a query up and confirms each place on the text,
 * and {@code LabelSearch} finds all records that hold its l-mers.
 */
package org.caudex.index.lmers.search;
