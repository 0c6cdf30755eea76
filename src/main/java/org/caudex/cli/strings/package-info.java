/**
 * The classic string algorithms as commands: {@code common}, {@code lce}, {@code lz}, {@code rotate}, {@code stats},
 * {@code suffixes} and {@code tree}, each in a class named after it. A command loads its text, calls one algorithm of
 * the packages for strings, suffixes or trees, and writes the result.
 */
package org.caudex.cli.strings;
