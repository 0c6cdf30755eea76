package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.caudex.support.Resources;

/** A clustered heat map of a value for each pair of genomes. A page holds one, which heatmap.js draws. */
public final class HeatMap {
    /** A page with this many genomes has about 14 MB. */
    public static final int MAX_GENOMES = 2000;

    enum Format {
        /** Values from 0 to 1, shown as percentages. */
        PERCENT,
        /** Whole numbers. */
        COUNT
    }

    /** Shares go into the page as whole millionths, which keeps it small. */
    private static final double MILLION = 1e6;

    private final List<String> names;
    private final double[][] values;
    private final boolean highIsSimilar;
    private final Format format;

    /** The matrix is symmetric, and has NaN for a missing value. */
    HeatMap(List<String> names, double[][] values, boolean highIsSimilar, Format format) {
        this.names = names;
        this.values = values;
        this.highIsSimilar = highIsSimilar;
        this.format = format;
    }

    /** Writes the map under a heading. The legend shows the text {@code missing} if any pair has no value. */
    void write(Html page, String heading, String missing) {
        page.element("h2", heading);
        page.note("Genomes are clustered by average linkage, and darker is more alike. Point at a cell for its value.");
        page.markup(Resources.text("report/heatmap.html"));
        List<Integer> order = AverageLinkage.order(distances());
        page.script("heatmap", json -> {
            json.writeBooleanField("highIsSimilar", highIsSimilar);
            json.writeBooleanField("millionths", format == Format.PERCENT);
            json.writeStringField("missing", missing);
            json.writeFieldName("names");
            json.writeArray(order.stream().map(names::get).toArray(String[]::new), 0, order.size());
            json.writeArrayFieldStart("triangle");
            for (int row = 0; row < order.size(); row++) {
                writeRow(values[order.get(row)], order.subList(0, row + 1), json);
            }
            json.writeEndArray();
        });
    }

    private void writeRow(double[] row, List<Integer> columns, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (int column : columns) {
            if (Double.isNaN(row[column])) {
                json.writeNull();
            } else {
                json.writeNumber(Math.round(format == Format.PERCENT ? row[column] * MILLION : row[column]));
            }
        }
        json.writeEndArray();
    }

    /** Returns the distances to cluster by. A pair without a value counts as twice as far as the farthest with one. */
    private double[][] distances() {
        DoubleSummaryStatistics known = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double closest = highIsSimilar ? known.getMax() : known.getMin();
        double missing = known.getMax() > known.getMin() ? 2 * (known.getMax() - known.getMin()) : 1;
        return Arrays.stream(values)
                .map(row -> Arrays.stream(row)
                        .map(value -> Double.isNaN(value) ? missing : Math.abs(value - closest))
                        .toArray())
                .toArray(double[][]::new);
    }
}
