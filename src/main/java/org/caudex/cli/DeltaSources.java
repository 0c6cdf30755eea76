package org.caudex.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.caudex.index.file.IndexFile;
import org.caudex.io.BuiltinSequences;
import org.caudex.io.InputFile;
import org.caudex.io.Inputs;
import org.jspecify.annotations.Nullable;

/** Checks the two files that a delta file's first line names, which MUMmer's tools open as plain FASTA. */
public final class DeltaSources {
    private static final int HEAD_SIZE = 1 << 12;
    private static final Pattern FASTA_HEADER = Pattern.compile("(?m)^(\357\273\277)?[ \t]*>[^\0]");
    private static final String CONSEQUENCE = "; show-coords will work, but show-snps, show-aligns and dnadiff need ";

    private DeltaSources() {}

    /** Warns of each input that those tools will not find or cannot read. */
    public static void check(Invocation invocation, String reference, List<String> queries) {
        for (String file :
                List.of(reference, queries.get(0)).stream().distinct().toList()) {
            String obstacle = obstacle(invocation.inputs(), file);
            if (obstacle != null) {
                invocation.warn("line 1 of the delta output names " + Inputs.displayName(file) + ", which " + obstacle
                        + CONSEQUENCE + "a plain FASTA file there, with no space in its path");
            }
        }
        if (queries.size() > 1) {
            invocation.warn("line 1 of the delta output has room for only the first query file" + CONSEQUENCE
                    + "all query records in one FASTA file");
        }
    }

    /** Returns why those tools cannot read the file, as the end of a sentence, or null if they can. */
    private static @Nullable String obstacle(Inputs inputs, String name) {
        if (BuiltinSequences.isBuiltin(name)) {
            return "is built in";
        }
        Path path = Path.of(name).toAbsolutePath();
        boolean descriptor = path.startsWith("/dev/fd") || path.startsWith("/dev/stdin") || path.startsWith("/proc");
        if (name.equals(Inputs.STANDARD_STREAM) || descriptor || !Files.isRegularFile(path)) {
            return "is a pipe";
        }
        if (path.toString().chars().anyMatch(Character::isWhitespace)) {
            return "has a space in its full path";
        }
        try (InputFile file = inputs.open(name)) {
            if (IndexFile.isIndex(file)) {
                return "is an index";
            }
            if (file.plainFile() == null) {
                return "is compressed";
            }
            String head = file.head(HEAD_SIZE);
            return !head.startsWith("@") && FASTA_HEADER.matcher(head).find() ? null : "is not plain FASTA";
        }
    }
}
