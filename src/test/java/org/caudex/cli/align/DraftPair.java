package org.caudex.cli.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.testing.Genomes;

/** A reference, and a draft of a relative: changed stretches on both strands, with repeats and ambiguous letters. */
record DraftPair(List<String> reference, List<String> query) {
    static DraftPair of(Random random) {
        String repeat = Genomes.random(random, 400);
        List<String> reference = new ArrayList<>();
        for (int record = 0; record < 3; record++) {
            reference.add(changed(random, Genomes.random(random, 2000) + repeat + Genomes.random(random, 1000), 200));
        }
        List<String> query = new ArrayList<>();
        for (int record = 0; record < 4; record++) {
            StringBuilder contig = new StringBuilder();
            for (int parts = 1 + random.nextInt(4); parts > 0; parts--) {
                String source = reference.get(random.nextInt(reference.size()));
                String part = changed(random, source.substring(random.nextInt(1500), 2000 + random.nextInt(1200)), 40);
                contig.append(random.nextBoolean() ? part : Genomes.reverseComplement(part));
            }
            query.add(contig.toString());
        }
        query.add(random.nextInt(query.size()), Genomes.random(random, 300));
        query.add(random.nextInt(query.size()), "");
        reference.add(random.nextInt(reference.size()), "");
        return new DraftPair(reference, query);
    }

    private static String changed(Random random, String dna, int distance) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < dna.length(); at++) {
            switch (random.nextInt(5 * distance)) {
                case 0 -> at += random.nextInt(4);
                case 1 -> text.append(Genomes.random(random, 2 + random.nextInt(4), "ACGTACGTN"));
                case 2 -> text.append(Genomes.random(random, 1, "NNRYK"));
                case 3, 4 -> text.append(Genomes.random(random, 1));
                default -> text.append(dna.charAt(at));
            }
        }
        return text.toString();
    }

    String referenceFasta() {
        return Genomes.fasta("r", reference);
    }

    String queryFasta() {
        return Genomes.fasta("q", query);
    }

    /** The letters of a record of either genome. */
    String record(String name) {
        return (name.startsWith("r") ? reference : query).get(Integer.parseInt(name.substring(1)));
    }
}
