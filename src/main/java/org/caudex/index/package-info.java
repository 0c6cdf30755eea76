/**
 * Holds a text with its suffix array. {@link org.caudex.index.Reference} is the entry. {@code ReferenceLoader} reads
 * sequence files or maps an index file. A reference then gives a {@code DnaIndex}, which it builds on first use if no
 * file brought one.
 */
package org.caudex.index;
