package org.caudex.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.sequence.Records;
import org.caudex.support.PositionSet;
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

    /** A base counts as aligned if any haplotype has it. */
    public VariantDensity(List<AlignedGenomes> haplotypes, DotPlot plot) {
        reference = haplotypes.get(0).reference().records();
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
        PositionSet covered = coveredBy(haplotypes);
        for (int stretch = 0; stretch < covered.count(); stretch++) {
            long start = axis.place(reference, covered.start(stretch));
            addAligned(start, start + covered.end(stretch) - covered.start(stretch));
        }
    }

    private static PositionSet coveredBy(List<AlignedGenomes> haplotypes) {
        PositionSet.Builder covered = new PositionSet.Builder();
        for (AlignedGenomes genomes : haplotypes) {
            for (Alignment alignment : genomes.oneToOne()) {
                covered.add(alignment.referenceStart(), alignment.cigar().referenceSpan());
            }
        }
        return covered.build();
    }

    private void addAligned(long start, long end) {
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
