package org.caudex.cli.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.caudex.CaudexException;
import org.caudex.cli.Arguments;
import org.caudex.cli.FileNames;
import org.caudex.cli.Invocation;
import org.caudex.cli.Subcommand;
import org.caudex.cli.UsageException;
import org.caudex.index.MemoryPlan;
import org.caudex.index.Reference;
import org.caudex.index.ReferenceLoader;
import org.caudex.index.ScreeningIndex;
import org.caudex.index.lmers.LmerSet;
import org.caudex.index.lmers.LmerSetBuilder;
import org.caudex.io.InputFile;
import org.caudex.screen.Contaminants;
import org.caudex.screen.ScreenSettings;
import org.caudex.sequence.Alphabet;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code screen} that say what to look for, and the loading of it. */
final class ContaminantOptions {
    enum CountBy {
        RECORD,
        FILE
    }

    /** Indexing this many bases takes some seconds, which is worth a word of advice. */
    private static final long LARGE_FASTA_BASES = 200_000_000;

    // What one core indexes in a second, roughly, and what a suffix array with its tables takes.
    private static final double SET_BASES_PER_SECOND = 20e6;
    private static final double SORTED_BASES_PER_SECOND = 6e6;
    private static final int SUFFIX_ARRAY_BYTES_PER_BASE = 6;

    @Option(
            names = {"-c", "--contaminant"},
            required = true,
            paramLabel = "REF",
            description = Subcommand.REFERENCE_HELP
                    + " Or a screening index, builtin:univec, builtin:phix or builtin:lambda. May be repeated.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-l", "--min-length"},
            paramLabel = "N",
            description = "The k-mer size: the fewest shared bases in a row. Default: " + LmerSet.DEFAULT_LENGTH
                    + ", or that of a screening index.")
    @Nullable
    Integer minLength;

    @Option(
            names = "--count-by",
            paramLabel = "UNIT",
            description = "Count reads for each record, or for each file of -c, which is faster. Default: record,"
                    + " but without a report a large file is counted whole.")
    @Nullable
    CountBy countBy;

    private final Map<String, LmerSet> screeningIndexes = new LinkedHashMap<>();

    void declare(Arguments arguments) {
        arguments.reads(files);
        arguments.requireAtLeast("-l", minLength(), 1);
    }

    /** Final only once the contaminants are loaded. */
    int minLength() {
        return minLength == null ? LmerSet.DEFAULT_LENGTH : minLength;
    }

    boolean hasScreeningIndex() {
        return !screeningIndexes.isEmpty();
    }

    /** The flags tell whether the job needs the hits themselves, and whether it writes a report. */
    Contaminants load(Invocation invocation, boolean needsHits, boolean reported) {
        List<String> distinct = List.copyOf(new LinkedHashSet<>(files));
        announceCost(invocation, distinct, needsHits);
        List<Reference> references = new ReferenceLoader(invocation.inputs(), Alphabet.DNA, true)
                .loadKeepingIndexes(distinct, this::addScreeningIndex);
        Contaminants contaminants = new Contaminants(references, (file, bases) -> {
            boolean whole = countBy == null ? !reported && bases >= ScreenSettings.LARGE_SIZE : countBy == CountBy.FILE;
            return whole ? nameOf(file) : null;
        });
        screeningIndexes.forEach((file, lmers) -> contaminants.addScreeningIndex(lmers, file, nameOf(file)));
        String warning = contaminants.shortRecords(minLength());
        if (warning != null) {
            invocation.warn(warning);
        }
        return contaminants;
    }

    private static String nameOf(String file) {
        return FileNames.stemOf(file).replaceAll("[\\p{Z}\\p{Cntrl}]", "_");
    }

    private void addScreeningIndex(InputFile file) {
        LmerSet lmers = ScreeningIndex.open(file, false).lmers();
        if (minLength != null && minLength != lmers.lmerLength()) {
            throw new UsageException(file.name() + " is a screening index for -l " + lmers.lmerLength()
                    + " and cannot serve -l " + minLength + "; "
                    + (hasScreeningIndex() ? "build all with one -l" : "leave -l out, or build it again"));
        }
        minLength = lmers.lmerLength();
        screeningIndexes.put(file.name(), lmers);
    }

    /** Judges by the files' sizes, so that a job which cannot fit ends before it has read them. */
    private void announceCost(Invocation invocation, List<String> distinct, boolean needsHits) {
        long bases = 0;
        String largest = "";
        long most = 0;
        for (String file : distinct) {
            long size = invocation.inputs().leastFastaLetters(file);
            bases += size;
            largest = size > most ? file : largest;
            most = Math.max(most, size);
        }
        if (bases < Long.getLong("caudex.largeFastaBases", LARGE_FASTA_BASES)) {
            return;
        }
        boolean asSet = !needsHits && minLength() >= ScreenSettings.MIN_LENGTH_FOR_SET;
        long bytes = asSet
                ? bases / 4 + LmerSetBuilder.bytesToBuild(bases, minLength())
                : SUFFIX_ARRAY_BYTES_PER_BASE * bases;
        String remedy = "'caudex index " + largest + " -o " + nameOf(largest) + ".cdx"
                + (asSet ? " --for-screening -l " + minLength() : "") + "'";
        try {
            MemoryPlan.requireHeap(bytes);
        } catch (CaudexException e) {
            throw new CaudexException(e.getMessage() + "; or give -c an index, made with " + remedy, e);
        }
        double seconds = bases
                / (asSet ? SET_BASES_PER_SECOND : SORTED_BASES_PER_SECOND)
                / Math.min(4, invocation.workers().threads());
        invocation.note("caudex: note: indexing " + largest + " takes about " + (long) Math.ceil(seconds) + " s and "
                + Quantities.memory(bytes) + " of memory; to avoid that next time, run " + remedy
                + " once and give -c that file");
    }
}
