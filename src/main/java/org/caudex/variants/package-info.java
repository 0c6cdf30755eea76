/** What differs between two aligned genomes. {@link org.caudex.variants.Differences} is the entry. */
package org.caudex.variants;
