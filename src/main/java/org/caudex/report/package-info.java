/**
 * Pictures and pages for people. {@code MatchPlot} and {@code AlignmentPlot} lay results out as a {@code DotPlot},
 * which {@code PlotPainter} draws as SVG or PNG and {@code PlotSection} hands to the page's script.
 *
 * <p>{@code CompareReport}, {@code AlignCharts}, {@code CoreReport}, {@code AniReport} and {@code ScreenCharts} each
 * turn one command's results into a page through {@code Html}, which escapes all text. {@code MultiQc} holds the files
 * for MultiQC. Styles and scripts are in the resources of this package.
 */
package org.caudex.report;
