package org.caudex.cli.align;

import java.util.List;
import java.util.Random;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;

/** Runs {@code align} on genomes that a test has made, and reads what it wrote. */
abstract class AlignedPairTest extends CommandTest {
    static String dna(Random random, int length) {
        return Genomes.random(random, length);
    }

    Outcome align(String reference, String query) {
        return align(List.of(reference), List.of(query));
    }

    /** Leaves the genomes r.fa and q.fa, and o.paf, v.vcf, e.bed, c.bed and f.json. */
    Outcome align(List<String> reference, List<String> query) {
        write("r.fa", Genomes.fasta("r", reference));
        write("q.fa", Genomes.fasta("q", query));
        Outcome outcome =
                caudex("align %r.fa %q.fa -o %o.paf --vcf %v.vcf --events %e.bed --callable %c.bed --json %f.json");
        outcome.out();
        return outcome;
    }

    List<String[]> rows(String file) {
        return read(file)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    List<String> column(String file, int column) {
        return rows(file).stream().map(row -> row[column]).toList();
    }

    List<String> kinds() {
        return column("e.bed", 3);
    }

    /** Returns the positions of the SNPs that pass. */
    List<String> snps() {
        return rows("v.vcf").stream()
                .filter(row -> row[6].equals("PASS") && row[3].length() == 1 && row[4].length() == 1)
                .map(row -> row[1])
                .toList();
    }

    boolean isCallable(int position) {
        return rows("c.bed").stream()
                .anyMatch(row -> Integer.parseInt(row[1]) <= position && position < Integer.parseInt(row[2]));
    }
}
