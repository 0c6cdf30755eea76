/** Aligns base by base between and around anchors. {@code ChainAligner} is the entry. */
package org.caudex.align.extend;
