/**
 * Reads and writes lines. {@code LineScanner} and {@code TableReader} cut an input into lines and fields. Writers build
 * their lines in a {@code TextBuffer}, which empties itself into an output.
 */
package org.caudex.io.text;
