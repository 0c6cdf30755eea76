/** Holds what every job uses and what knows nothing of DNA: arrays with long indexes, radix sort and range minima. */
package org.caudex.support;
