package org.caudex.variants.output;

import java.util.List;
import java.util.function.BiConsumer;
import org.caudex.io.text.TextBuffer;
import org.caudex.io.vcf.VcfFile;
import org.caudex.io.vcf.VcfRows;
import org.caudex.sequence.Records;
import org.caudex.variants.Differences;
import org.caudex.variants.Diploid;
import org.caudex.variants.small.Genotype;
import org.caudex.variants.small.Variant;

/** The variants of two haplotypes as VCF, with one phased sample. */
public final class DiploidVcfWriter {
    private static final String DEFINITIONS = VcfWriter.FILTERS + """
            ##INFO=<ID=QNAME,Number=2,Type=String,Description="Record of each haplotype that has an ALT">
            ##INFO=<ID=QSTART,Number=2,Type=Integer,Description="Lowest position of its ALT in that record, from 1">
            ##INFO=<ID=QSTRAND,Number=2,Type=String,Description="Strand of that record that has its ALT">
            """;

    private final VcfRows rows;
    private final List<QueryPlaces> queries;

    private DiploidVcfWriter(VcfRows rows, List<Differences> two) {
        this.rows = rows;
        queries = two.stream()
                .map(haplotype -> new QueryPlaces(haplotype.genomes().query().records()))
                .toList();
    }

    public static void write(VcfFile file, List<Differences> two, String sample, String version) {
        Records reference = two.get(0).genomes().reference().records();
        file.writeHeader(reference, version, DEFINITIONS, List.of(sample));
        Diploid.forEachGenotype(two, new DiploidVcfWriter(file.rows(reference), two)::writeRow);
    }

    private void writeRow(Genotype row) {
        TextBuffer out = rows.begin(row.position(), row.alleles().get(0));
        for (int allele = 1; allele < row.alleles().size(); allele++) {
            out.put(allele == 1 ? '\t' : ',').ascii(row.alleles().get(allele));
        }
        out.put(VcfWriter.qualityAndFilter(row.filter()));
        writeInfo(out, "QNAME=", row, (query, variant) -> out.put(query.nameAt(variant.queryPosition())));
        writeInfo(out, ";QSTART=", row, (query, variant) -> out.number(query.numberOf(variant.queryPosition())));
        writeInfo(out, ";QSTRAND=", row, (query, variant) -> out.strand(variant.reverse()));
        writeGenotype(out, row.numbers());
    }

    private void writeInfo(TextBuffer out, String key, Genotype row, BiConsumer<QueryPlaces, Variant> value) {
        for (int haplotype = 0; haplotype < queries.size(); haplotype++) {
            out.ascii(haplotype == 0 ? key : ",");
            Variant variant = row.variants().get(haplotype);
            if (variant == null) {
                out.put('.');
            } else {
                value.accept(queries.get(haplotype), variant);
            }
        }
    }

    /** Ends a row with the phased numbers of the haplotypes' alleles. */
    static void writeGenotype(TextBuffer out, List<Integer> numbers) {
        for (int haplotype = 0; haplotype < numbers.size(); haplotype++) {
            int number = numbers.get(haplotype);
            out.ascii(haplotype == 0 ? "\tGT\t" : "|").put(number == Genotype.UNKNOWN ? '.' : '0' + number);
        }
        out.newline();
    }
}
