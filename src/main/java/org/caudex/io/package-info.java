/**
 * Opens inputs by their content, not their name. {@code Inputs} turns a user's name into an {@code InputFile} with its
 * compression undone, which is read once and so may be a pipe. {@code LineScanner} and {@code TableReader} cut its
 * bytes into lines and fields, and {@code Failures} turns I/O exceptions into one-line errors.
 */
package org.caudex.io;
