/**
 * The commands for index files. {@code IndexCommand} reads sequence files, sorts their suffixes and writes the index.
 * {@code InfoCommand} describes an index and can verify its checksums.
 */
package org.caudex.cli.index;
