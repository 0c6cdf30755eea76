/**
 * Holds what every job uses and what knows nothing of DNA: arrays with long indexes, radix sort, range minima and
 * threads.
 *
 * <p>{@link org.caudex.support.Workers} runs independent tasks. {@link org.caudex.support.OrderedPipeline} runs a
 * stream of batches and delivers their results in input order, which is why no output depends on the number of threads.
 */
package org.caudex.support;
