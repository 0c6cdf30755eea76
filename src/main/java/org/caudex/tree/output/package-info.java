/** Writes a suffix tree in the formats of the command {@code tree}. */
package org.caudex.tree.output;
