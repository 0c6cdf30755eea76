package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Records;
import org.caudex.variants.small.Variant;

/** Counts SNPs, indels and aligned bases in bins along the plot's reference axis. The script density.js draws them. */
public final class VariantDensity {
    /** The bins are finer than the bars that the page makes of them, so that there is detail to zoom in on. */
    private static final int MAX_BINS = 25_000;

    private final Records reference;
    private final PlotAxis axis;
    private final long binLength;
    private final int[] snps;
    private final int[] indels;
    private final int[] aligned;

    public VariantDensity(AlignedGenomes genomes, DotPlot plot) {
        reference = genomes.reference().records();
        axis = plot.reference;
        long length = 1;
        while (length * MAX_BINS < axis.extent()) {
            length *= 10;
        }
        binLength = length;
        int bins = (int) ((axis.extent() - 1) / binLength + 1);
        snps = new int[bins];
        indels = new int[bins];
        aligned = new int[bins];
        genomes.oneToOne().forEach(this::addAligned);
    }

    private void addAligned(Alignment alignment) {
        long start = axis.place(reference, alignment.referenceStart());
        long end = start + alignment.cigar().referenceSpan();
        for (int bin = (int) (start / binLength); bin * binLength < end; bin++) {
            aligned[bin] += (int) (Math.min(end, (bin + 1) * binLength) - Math.max(start, bin * binLength));
        }
    }

    public void add(Variant variant) {
        (variant.isSnp() ? snps : indels)[(int) (axis.place(reference, variant.position()) / binLength)]++;
    }

    void write(Html page) {
        page.element("h2", "Variants along the reference");
        page.note("The chart follows the zoom of the dot plot. No variant is called where nothing is aligned.");
        page.markup("""
                <p class="legend"><i></i>SNPs <i class="reverse"></i>Indels <i class="bare"></i>Not aligned</p>
                <canvas id="density" role="img" aria-label="Variants along the reference"></canvas>
                """);
        page.script("density", json -> {
            json.writeNumberField("binLength", binLength);
            writeBins("snps", snps, json);
            writeBins("indels", indels, json);
            writeBins("aligned", aligned, json);
        });
    }

    private static void writeBins(String key, int[] bins, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(bins, 0, bins.length);
    }
}
