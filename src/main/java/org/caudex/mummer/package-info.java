/** Stands in for the programs of MUMmer whose rules differ from those of Caudex: nucmer and delta-filter. */
package org.caudex.mummer;
