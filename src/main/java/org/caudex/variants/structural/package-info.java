/**
 * Names structural events. {@code InnerEvents} looks inside alignments, {@code SyntenyBlocks} at the gaps and the order
 * of chains, and {@code GapClassifier} names what lies between two aligned flanks.
 */
package org.caudex.variants.structural;
