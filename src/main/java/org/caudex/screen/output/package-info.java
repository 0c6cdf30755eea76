/** Writes screened reads, their hits and the summary, and reads a summary back for merging. */
package org.caudex.screen.output;
