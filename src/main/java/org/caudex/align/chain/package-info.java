/** Chains the anchors of a query and has them aligned. {@code QuerySearch} is the entry. */
package org.caudex.align.chain;
