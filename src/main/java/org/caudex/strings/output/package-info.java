/** Writes common substrings, and writes and reads Ziv-Lempel factors. */
package org.caudex.strings.output;
