package org.caudex.variants.output;

import java.util.List;
import org.caudex.io.text.TextBuffer;
import org.caudex.io.vcf.VcfFile;
import org.caudex.io.vcf.VcfRows;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.small.Variant;

/**
 * The variants of one haploid sample as VCF. The rows are the ones that htsjdk's encoder gives, but they are written as
 * bytes, since its objects for a row cost many times as much.
 */
public final class VcfWriter {
    private static final String DEFINITIONS = """
            ##FILTER=<ID=repeat,Description="No unique flank holds the place, and another copy fits nearly as well">
            ##FILTER=<ID=conflict,Description="Two stretches of the query have an equal claim here, and disagree">
            ##INFO=<ID=QNAME,Number=1,Type=String,Description="Query record">
            ##INFO=<ID=QSTART,Number=1,Type=Integer,Description="Lowest position of ALT in the query record, from 1">
            ##INFO=<ID=QSTRAND,Number=1,Type=String,Description="Strand of the query that has ALT">
            """;

    private static final String NOT_IN_INFO_VALUES = ";=,%";
    private static final byte[] PASS = TextBuffer.bytesOf("\t.\tPASS\tQNAME=");
    private static final byte[] REPEAT = TextBuffer.bytesOf("\t.\trepeat\tQNAME=");
    private static final byte[] CONFLICT = TextBuffer.bytesOf("\t.\tconflict\tQNAME=");
    private static final byte[] QUERY_START = TextBuffer.bytesOf(";QSTART=");
    private static final byte[] FORWARD = TextBuffer.bytesOf(";QSTRAND=+\tGT\t1\n");
    private static final byte[] REVERSE = TextBuffer.bytesOf(";QSTRAND=-\tGT\t1\n");

    private final VcfFile.Batch batch;
    private final Records query;
    private int queryRecord = -1;
    private byte[] queryName = {};

    private VcfWriter(VcfFile.Batch batch, Records query) {
        this.batch = batch;
        this.query = query;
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

    private void writeRow(Variant variant) {
        long position = variant.queryPosition();
        if (queryRecord < 0 || position < query.start(queryRecord) || position > query.end(queryRecord)) {
            queryRecord = query.recordAt(position);
            queryName = VcfRows.encodedName(query, queryRecord, NOT_IN_INFO_VALUES, "");
        }
        batch.rows()
                .begin(variant.position(), variant.referenceAllele())
                .tab()
                .ascii(variant.queryAllele())
                .put(
                        switch (variant.filter()) {
                            case PASS -> PASS;
                            case REPEAT -> REPEAT;
                            case CONFLICT -> CONFLICT;
                        })
                .put(queryName)
                .put(QUERY_START)
                .number(position - query.start(queryRecord) + 1)
                .put(variant.reverse() ? REVERSE : FORWARD);
    }
}
