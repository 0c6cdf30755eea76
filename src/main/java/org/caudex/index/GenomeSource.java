package org.caudex.index;

import java.util.ArrayList;
import java.util.List;
import org.caudex.io.Inputs;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.PackedDnaBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One of the many genomes of a study: a whole file, or one record of a file.
 *
 * @param record the genome itself if it is one record, which stays in memory, and else null
 */
public record GenomeSource(
        String name, String file, @Nullable PackedDna record) {
    /** Returns a genome for each record of a file, named as the record is. */
    public static List<GenomeSource> eachRecordOf(Inputs inputs, String file) {
        PackedDna all = read(inputs, file).dna();
        List<GenomeSource> genomes = new ArrayList<>();
        for (int record = 0; record < all.records().count(); record++) {
            PackedDnaBuilder builder = new PackedDnaBuilder(all.records().length(record));
            builder.addRecord(all, record);
            genomes.add(new GenomeSource(all.records().name(record), file, builder.build()));
        }
        return genomes;
    }

    /** A failed assembly must not end a study, so a genome may have no bases. */
    public Reference load(Inputs inputs) {
        return record != null ? Reference.of(record, file) : read(inputs, file);
    }

    private static Reference read(Inputs inputs, String file) {
        return new ReferenceLoader(inputs, Alphabet.DNA, false).load(List.of(file), List.of());
    }

    public GenomeSource named(String newName) {
        return new GenomeSource(newName, file, record);
    }
}
