package org.caudex;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.index.Reference;
import org.caudex.index.ReferenceLoader;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.TextBuilder;
import org.caudex.tree.GrowingTree;
import org.caudex.tree.TreeBuilder;

/** Makes suffix trees, of up to 500 million letters. */
public final class SuffixTrees {
    /** The alphabet of a tree's text. */
    public enum Letters {
        /** A, C, G and T (or U) in either case; other letters match nothing. */
        DNA,
        /** Letters in either case. */
        PROTEIN,
        /** Any bytes. */
        TEXT
    }

    /** The ways to build a tree. All take linear time and give the same tree. */
    public enum Algorithm {
        /** Builds the tree from the suffix and LCP arrays, which is the fastest way. */
        ARRAY,
        MCCREIGHT,
        UKKONEN
    }

    private SuffixTrees() {}

    /** Builds the tree of records that are given as their letters. */
    public static SuffixTree of(List<byte[]> records, Letters letters, Algorithm algorithm) {
        TextBuilder builder = alphabetOf(letters).newBuilder(0);
        for (byte[] record : records) {
            builder.beginUnnamed();
            builder.letters(Arrays.copyOf(record, record.length + RecordSink.PADDING), 0, record.length);
            builder.endRecord();
        }
        return build(Reference.of(builder.build(), "records"), algorithm);
    }

    /** Builds the tree of a sequence file or an index. For text, the file's bytes are one record. */
    public static SuffixTree read(Path file, Letters letters, Algorithm algorithm) {
        ReferenceLoader loader = new ReferenceLoader(GenomeIndex.files(), alphabetOf(letters), false);
        return build(loader.load(List.of(GenomeIndex.nameOf(file)), List.of()), algorithm);
    }

    /** Returns an empty tree that grows by Ukkonen's algorithm. */
    public static OnlineSuffixTree online(Letters letters) {
        return new GrowingTree(alphabetOf(letters));
    }

    private static SuffixTree build(Reference reference, Algorithm algorithm) {
        return TreeBuilder.valueOf(algorithm.name())
                .build(reference, Workers.of(Runtime.getRuntime().availableProcessors()))
                .tree();
    }

    private static Alphabet alphabetOf(Letters letters) {
        return Alphabet.valueOf(letters.name());
    }
}
