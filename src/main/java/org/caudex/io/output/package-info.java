/**
 * Writes files whole or not at all. {@code Outputs} opens each {@code Output} as a temporary file beside its target,
 * and renames them when all are complete; after a failure or a signal they are deleted. Pipes and devices are written
 * directly. {@code FileClashes} finds an output that would overwrite an input or another output.
 */
package org.caudex.io.output;
