/** Writes the identities of pairs as a table and as a matrix. */
package org.caudex.ani.output;
