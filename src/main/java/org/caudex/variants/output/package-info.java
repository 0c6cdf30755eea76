/** Writes variants as VCF, events and callable regions as BED, and the figures as JSON. */
package org.caudex.variants.output;
