package org.caudex.variants.output;

import java.util.List;
import org.caudex.io.text.TextBuffer;
import org.caudex.io.vcf.VcfFile;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.small.Filter;
import org.caudex.variants.small.Variant;

/**
 * The variants of one haploid sample as VCF. The rows are the ones that htsjdk's encoder gives, but they are written as
 * bytes, since its objects for a row cost many times as much.
 */
public final class VcfWriter {
    static final String FILTERS = """
            ##FILTER=<ID=repeat,Description="No unique flank holds the place, and another copy fits nearly as well">
            ##FILTER=<ID=conflict,Description="Two stretches of the query have an equal claim here, and disagree">
            """;
    private static final String DEFINITIONS = FILTERS + """
            ##INFO=<ID=QNAME,Number=1,Type=String,Description="Query record">
            ##INFO=<ID=QSTART,Number=1,Type=Integer,Description="Lowest position of ALT in the query record, from 1">
            ##INFO=<ID=QSTRAND,Number=1,Type=String,Description="Strand of the query that has ALT">
            """;

    private static final byte[] PASS = TextBuffer.bytesOf("\t.\tPASS\t");
    private static final byte[] REPEAT = TextBuffer.bytesOf("\t.\trepeat\t");
    private static final byte[] CONFLICT = TextBuffer.bytesOf("\t.\tconflict\t");
    private static final byte[] QUERY_NAME = TextBuffer.bytesOf("QNAME=");
    private static final byte[] QUERY_START = TextBuffer.bytesOf(";QSTART=");
    private static final byte[] FORWARD = TextBuffer.bytesOf(";QSTRAND=+\tGT\t1\n");
    private static final byte[] REVERSE = TextBuffer.bytesOf(";QSTRAND=-\tGT\t1\n");

    private final VcfFile.Batch batch;
    private final QueryPlaces query;

    private VcfWriter(VcfFile.Batch batch, Records query) {
        this.batch = batch;
        this.query = new QueryPlaces(query);
    }

    /** Writes the header and the rows, which are found and formatted on all threads. */
    public static void write(VcfFile file, Differences differences, String sample, String version) {
        Records reference = differences.genomes().reference().records();
        Records query = differences.genomes().query().records();
        file.writeHeader(reference, version, DEFINITIONS, List.of(sample));
        differences.collectVariants(
                () -> new VcfWriter(file.newBatch(reference), query),
                VcfWriter::writeRow,
                writer -> file.append(writer.batch));
    }

    /** Returns the two columns between ALT and INFO, with their tabs. */
    static byte[] qualityAndFilter(Filter filter) {
        return switch (filter) {
            case PASS -> PASS;
            case REPEAT -> REPEAT;
            case CONFLICT -> CONFLICT;
        };
    }

    private void writeRow(Variant variant) {
        batch.rows()
                .begin(variant.position(), variant.referenceAllele())
                .tab()
                .ascii(variant.queryAllele())
                .put(qualityAndFilter(variant.filter()))
                .put(QUERY_NAME)
                .put(query.nameAt(variant.queryPosition()))
                .put(QUERY_START)
                .number(query.numberOf(variant.queryPosition()))
                .put(variant.reverse() ? REVERSE : FORWARD);
    }
}
