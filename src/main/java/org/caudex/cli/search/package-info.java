/**
 * The commands that search one genome. {@code LocateCommand} streams queries through its index and writes where they
 * occur. {@code RepeatsCommand} finds what occurs in it more than once. Each hands its results to a writer of the
 * chosen format.
 */
package org.caudex.cli.search;
