/** Writes repeats as tables, and a genome with its repeats in lower case. */
package org.caudex.repeats.output;
