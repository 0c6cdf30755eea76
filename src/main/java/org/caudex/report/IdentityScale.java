package org.caudex.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.caudex.report.DotPlot.Stretch;

/**
 * Colours for identity, from orange for the lowest to dark blue for the highest. They darken steadily, so they keep
 * their order in colour blindness and in grey print. The ends and the step between labels count millionths.
 */
record IdentityScale(long low, long high, long step) {
    static final int SHADES = 20;

    /** Evenly spaced colours of the plasma map by Smith and van der Walt, less its yellow, which is faint on white. */
    private static final int[] STOPS = {0xFCA636, 0xE16462, 0xB12A90, 0x6A00A8, 0x0D0887};

    private static final long MILLION = 1_000_000;
    private static final int PERCENT_DIGITS = 4;
    private static final long MIN_SPAN = 500;
    private static final int STEPS = 5;

    /** This share of the bases may fall off each end of the scale, so that a few outliers do not flatten it. */
    private static final double OUTLIERS = 0.05;

    /** Returns a scale with round ends that spans nearly all the bases of these stretches. */
    static IdentityScale fit(List<Stretch> stretches) {
        List<Stretch> sorted = new ArrayList<>(stretches);
        sorted.sort(Comparator.comparingDouble(Stretch::identity));
        long high = Math.max(MIN_SPAN, quantile(sorted, 1 - OUTLIERS));
        long low = Math.min(high - MIN_SPAN, quantile(sorted, OUTLIERS));
        long step = PlotAxis.roundStep(high - low, STEPS);
        return new IdentityScale(low / step * step, (high + step - 1) / step * step, step);
    }

    private static long quantile(List<Stretch> sorted, double share) {
        double basesLeft = share * sorted.stream().mapToLong(Stretch::width).sum();
        for (Stretch stretch : sorted) {
            basesLeft -= stretch.width();
            if (basesLeft <= 0) {
                return Math.round(MILLION * stretch.identity());
            }
        }
        return MILLION;
    }

    /** Returns the shade, from 0 for the lowest identity to {@code SHADES - 1} for the highest. */
    int shade(double identity) {
        return Math.max(0, Math.min(SHADES - 1, (int) (SHADES * (MILLION * identity - low) / (high - low))));
    }

    static int colour(int shade) {
        double along = shade * (STOPS.length - 1.0) / (SHADES - 1);
        int stop = Math.min((int) along, STOPS.length - 2);
        int colour = 0;
        for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
            int from = STOPS[stop] >> shift & 0xFF;
            int to = STOPS[stop + 1] >> shift & 0xFF;
            colour |= (int) Math.round(from + (along - stop) * (to - from)) << shift;
        }
        return colour;
    }

    /** Returns evenly spaced labels, from the low end to the high end. */
    List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (long value = low; value <= high; value += step) {
            String percent = BigDecimal.valueOf(value, PERCENT_DIGITS)
                    .stripTrailingZeros()
                    .toPlainString();
            String above = value == high && high < MILLION ? "≥" : "";
            labels.add((value == low && low > 0 ? "≤" : above) + percent + "%");
        }
        return labels;
    }
}
