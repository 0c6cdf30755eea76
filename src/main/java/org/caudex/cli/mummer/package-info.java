/** Commands that stand in for programs of MUMmer. */
package org.caudex.cli.mummer;
