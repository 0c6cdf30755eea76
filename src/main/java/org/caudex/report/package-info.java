/**
 * Pictures and pages for people. {@code MatchPlot} and {@code AlignmentPlot} lay results out as a {@code DotPlot},
 * which {@code PlotPainter} draws as SVG or PNG and {@code PlotSection} hands to the page's script.
 * {@code CompareReport}, {@code AlignCharts} and {@code ScreenCharts} each turn one command's summary into a page
 * through {@code Html}, which escapes all text. The last two also write for {@code MultiQc}. Styles and scripts are in
 * the resources of this package.
 */
package org.caudex.report;
