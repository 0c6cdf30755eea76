/**
 * Holds what every job uses and what knows nothing of DNA: arrays with long indexes, radix sort, range minima and
 * threads.
 *
 * <p>{@link org.caudex.support.Workers} runs independent tasks. {@link org.caudex.support.OrderedPipeline} runs a
 * stream of batches and delivers their results in input order, which is why no output depends on the number of threads.
 * {@link org.caudex.support.BufferRelay} moves the emptying of buffers to a thread of its own.
 */
package org.caudex.support;
