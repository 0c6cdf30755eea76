package org.caudex.cli;

import java.util.ArrayList;
import java.util.List;
import org.caudex.index.Reference;
import org.caudex.index.ReferenceLoader;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.LowerCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that takes any alphabet, and strings in place of files. */
public abstract class TextSubcommand extends WritingSubcommand {
    @Option(
            names = "--alphabet",
            paramLabel = "NAME",
            description = "dna, protein (FASTA), or text (each file's bytes are one record)." + DEFAULT)
    public Alphabet alphabet = Alphabet.DNA;

    @Option(
            names = {"-s", "--string"},
            paramLabel = "STRING",
            description = "Stands in for a file, as a record named s1, s2, ... May be repeated.")
    public List<String> strings = new ArrayList<>();

    /** Returns the files that hold the text. */
    protected abstract List<String> textFiles();

    @Override
    protected void declare(Arguments arguments) {
        arguments.reads(textFiles());
        arguments.writes(output);
        arguments.require(!textFiles().isEmpty() || !strings.isEmpty(), "give a file or -s STRING");
    }

    @Override
    protected String proteinAdvice() {
        return "; give --alphabet protein or --alphabet text";
    }

    /** Loads the files and strings as one text, and refuses a file without letters. */
    protected final Reference loadText(Invocation invocation) {
        return loadText(invocation, null);
    }

    protected final Reference loadText(Invocation invocation, @Nullable LowerCase lowerCase) {
        return new ReferenceLoader(invocation.inputs(), alphabet, true)
                .noting(lowerCase)
                .load(textFiles(), strings);
    }

    /** Loads the files and strings as one text, which may be empty. */
    protected final Reference loadAnyText(Invocation invocation) {
        return new ReferenceLoader(invocation.inputs(), alphabet, false).load(textFiles(), strings);
    }

    protected static List<String> listOf(@Nullable String file) {
        return file == null ? List.of() : List.of(file);
    }
}
