package org.caudex.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.align.AlignedGenomes;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.testing.Genomes;

/**
 * Two genomes made along random CIGARs, which no aligner would choose: gaps stand anywhere in repeats, next to each
 * other and next to mismatches. Each alignment has a query record of its own.
 */
final class RandomAlignments {
    final List<String> reference = new ArrayList<>();
    final List<String> query = new ArrayList<>();
    private final List<Alignment> alignments = new ArrayList<>();
    private final Random random;
    private long referenceSize;
    private long querySize;

    /** With {@code whole}, each reference record is one alignment from end to end. */
    RandomAlignments(Random random, int records, boolean whole, boolean withN) {
        this.random = random;
        for (int record = 0; record < records; record++) {
            String letters = List.of("A", "AC", "AAAC", "ACGT").get(random.nextInt(4));
            letters = withN ? letters.repeat(40 / letters.length()) + "NR" : letters;
            StringBuilder bases = new StringBuilder();
            for (int count = whole ? 1 : 1 + random.nextInt(3); count > 0; count--) {
                bases.append(Genomes.random(random, whole ? 0 : random.nextInt(3), letters));
                addAlignment(bases, letters);
            }
            reference.add(bases.toString());
            referenceSize += bases.length() + 1;
        }
    }

    private void addAlignment(StringBuilder referenceBases, String letters) {
        long start = referenceSize + referenceBases.length();
        StringBuilder queryBases = new StringBuilder();
        CigarBuilder cigar = new CigarBuilder();
        int steps = 1 + random.nextInt(20);
        for (int step = 0; step < steps; step++) {
            int operation = random.nextInt(step == 0 || step == steps - 1 ? 2 : 4);
            String bases = Genomes.random(random, 1 + random.nextInt(random.nextInt(8) == 0 ? 70 : 4), letters);
            String others = operation == Cigar.MISMATCH ? Genomes.random(random, bases.length(), letters + "G") : bases;
            referenceBases.append(operation == Cigar.INSERTION ? "" : bases);
            queryBases.append(operation == Cigar.DELETION ? "" : others);
            for (int i = 0; i < bases.length(); i++) {
                boolean equal = bases.charAt(i) == others.charAt(i) && Genomes.isBase(bases.charAt(i));
                int paired = equal ? Cigar.MATCH : Cigar.MISMATCH;
                cigar.add(operation >= Cigar.INSERTION ? operation : paired, 1);
            }
        }
        boolean reverse = random.nextBoolean();
        query.add(reverse ? Genomes.reverseComplement(queryBases.toString()) : queryBases.toString());
        alignments.add(new Alignment(start, querySize, reverse, cigar.build()));
        querySize += queryBases.length() + 1;
    }

    /** A query record as the reference's strand has it. */
    String alignedQuery(int record) {
        return alignments.get(record).reverse() ? Genomes.reverseComplement(query.get(record)) : query.get(record);
    }

    AlignedGenomes genomes() {
        return Genomes.aligned(Genomes.pack(reference), Genomes.pack(query), alignments);
    }
}
