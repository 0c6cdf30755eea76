/**
 * Classic string algorithms, each in a class that is its own entry: {@code CommonSubstrings} of several inputs, longest
 * {@code CommonExtensions}, {@code ZivLempel} factors, {@code TextStatistics}, and the least {@code Rotation} of a
 * circle. The last needs only the letters. The others read a text's suffix and LCP arrays, and give their results as
 * positions and lengths in the text.
 */
package org.caudex.strings;
