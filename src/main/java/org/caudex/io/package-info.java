/**
 * Opens inputs by their content, not their name. {@code Inputs} turns the name of a file into an {@code InputFile} with
 * its compression undone, which is read once and so may be a pipe. {@code Failures} turns I/O exceptions into one-line
 * errors.
 */
package org.caudex.io;
