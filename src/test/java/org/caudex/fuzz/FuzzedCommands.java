package org.caudex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.cli.CommandTest.run;
import static org.caudex.fuzz.FuzzedParsers.bytesOf;
import static org.caudex.fuzz.FuzzedParsers.stringOf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.testing.Outcome;

/** Fuzzes the parsers that need real files or lie inside a command, by running the command. */
final class FuzzedCommands {
    /** In the input for two mate files, this byte stands between them. */
    static final String FILE_SEPARATOR = "\034";

    private static final Path FOLDER = temporaryFolder();
    private static final String VECTOR = write("vector.fa", ">v a vector\nGATCCTAGGCATTCGAACGTTAGCCATGGATACC\n");
    private static final String NO_OUTPUT = "/dev/null";

    // These are exit codes.
    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;

    private FuzzedCommands() {}

    /** A file and a pipe take different ways through the readers, and must give the same reads. */
    static void screenFile(byte[] content) {
        Outcome piped = run(content, "screen", "-q", "-t", "1", "-c", VECTOR, "-");
        Outcome stored = run("screen", "-q", "-t", "2", "-c", VECTOR, write("reads", stringOf(content)));
        assertThat(stored.exit()).as(stored.err() + piped.err()).isEqualTo(piped.exit());
        assertThat(outputOf(stored)).isEqualTo(outputOf(piped));
    }

    static void screenMates(byte[] content) {
        String[] files = (stringOf(content) + FILE_SEPARATOR).split(FILE_SEPARATOR, -1);
        outputOf(run("screen", "-q", "-t", "2", "-c", VECTOR, write("first", files[0]), write("second", files[1])));
    }

    static void extendPositions(byte[] content) {
        outputOf(run(content, "lce", "-q", "-t", "1", "-s", "ACGTACGNA", "-s", "AC", "-"));
    }

    /** The bad -t ends the command once the list is parsed, so that no file which the fuzzer names is opened. */
    static void listGenomes(byte[] content) {
        Outcome outcome = run("ani", "-t", "0", "--list", write("list", stringOf(content)));
        if (outcome.exit() == BAD_USAGE) {
            outcome.assertFails(BAD_USAGE, "--threads");
        } else {
            outputOf(outcome);
        }
    }

    static List<String> summarySeeds() {
        byte[] reads = bytesOf(">r\nGATCCTAGGCATTCGAACGTTAGCCATGGATACC\n>s\nAC\n");
        return List.of(run(reads, "screen", "-c", VECTOR, "-", "-o", NO_OUTPUT, "--json", "-")
                .out());
    }

    /** The page is written too, since it computes with the figures that were read. */
    static void mergeSummary(byte[] content) {
        outputOf(run(content, "merge", "-", "--json", "-", "--html", NO_OUTPUT));
    }

    /** Returns the output, or throws a CaudexException if the command refused its input in the proper way. */
    private static String outputOf(Outcome outcome) {
        if (outcome.exit() != 0) {
            outcome.assertFails(BAD_INPUT, "caudex: error: ");
            throw new CaudexException(outcome.err());
        }
        return outcome.out();
    }

    private static String write(String name, String content) {
        try {
            Path file = Files.write(FOLDER.resolve(name), bytesOf(content));
            file.toFile().deleteOnExit();
            return file.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("caudex-fuzz");
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
