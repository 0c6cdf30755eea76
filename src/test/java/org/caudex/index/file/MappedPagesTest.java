package org.caudex.index.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.caudex.concurrent.Workers;
import org.caudex.index.DnaIndex;
import org.caudex.sequence.PackedDna;
import org.caudex.suffix.SortAlgorithm;
import org.caudex.support.IntArray;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A genome's index spans several mapped pages and is written in many parts; tiny ones take the same paths. */
class MappedPagesTest {
    @Test
    void anIndexWrittenInPartsAndMappedInSmallPagesEqualsOneBuiltInMemory(@TempDir Path folder) {
        Seeds.forEach(30, random -> {
            PackedDna text = Genomes.pack(Genomes.reference(random, 3000));
            Workers workers = Workers.of(2);
            DnaIndex built = DnaIndex.build(text, workers);
            Path path = Files.createTempFile(folder, "index", ".cdx");
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                IndexWriter.write(text, SortAlgorithm.AUTO, 1 + random.nextInt(200), workers, file);
                assertThat(contents(new IndexFile(new MappedSections("test", file, true, 7)).index()))
                        .isEqualTo(contents(built));
            }
        });
    }

    private static long[] contents(DnaIndex index) {
        IntArray prefixes = index.prefixes().starts();
        return Stream.of(
                        LongStream.range(0, index.size()).map(index.suffixes()::get),
                        LongStream.range(0, index.size()).map(index.lcp(Workers.of(1))::get),
                        LongStream.range(0, index.size())
                                .map(rank -> index.text().code(index.suffixes().get(rank))),
                        LongStream.range(0, prefixes.size()).map(prefixes::get))
                .flatMapToLong(values -> values)
                .toArray();
    }
}
