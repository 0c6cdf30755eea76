/**
 * Generalized suffix trees, behind the API's {@link org.caudex.SuffixTree}. {@link org.caudex.tree.TreeBuilder} is the
 * entry for a finished text, and {@link org.caudex.tree.GrowingTree} for a text that grows and shrinks.
 *
 * <p>{@code ArrayBuilder}, {@code McCreight} or {@code Ukkonen} reads the {@code Letters} and fills the {@code Nodes},
 * a compact table in which a node is an int. {@code NodeTree} answers queries from that table, and prepares {@code
 * SubtreeTables} when it is first asked for a count or a common ancestor.
 */
package org.caudex.tree;
