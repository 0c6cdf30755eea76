package org.caudex.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.io.TempDir;

/** A folder to work in, and ways to run Caudex there inside the test's JVM. */
public abstract class CommandTest {
    protected static final String G27 = "test-data/hpylori_g27.fa";
    protected static final String SJM180 = "test-data/hpylori_sjm180.fa";
    protected static final String LAMBDA = "test-data/lambda.fa";

    protected static final String READS_1 = "test-data/reads_1.fq";
    protected static final String READS_2 = "test-data/reads_2.fq";

    /** A made-up contaminant that is a little longer than the shortest match that screening reports. */
    protected static final String VECTOR = "GATCCTAGGCATTCGAACGTTAGCCATGGATACCGTAGTC";

    @TempDir
    protected Path folder;

    /** Runs a command line, which is split at spaces. A word that starts with '%' names a file in the folder. */
    protected Outcome caudex(String commandLine) {
        return caudex(new byte[0], commandLine);
    }

    protected Outcome caudex(byte[] input, String commandLine) {
        return run(
                input,
                Stream.of(commandLine.strip().split(" +"))
                        .map(word -> word.startsWith("%") ? folder + "/" + word.substring(1) : word)
                        .toArray(String[]::new));
    }

    /** Runs Caudex on arguments that may hold spaces, with nothing on standard input. */
    public static Outcome run(String... args) {
        return run(new byte[0], args);
    }

    public static Outcome run(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        int exit = Main.run(new Console(new ByteArrayInputStream(input), out, errors, false), args);
        return new Outcome(exit, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    protected Outcome shell(String script) {
        return Shell.run(folder, script);
    }

    /** Does some work while a size threshold, which is a system property, is 0. */
    protected static <T> T withZeroFor(String name, Supplier<T> work) {
        System.setProperty(name, "0");
        try {
            return work.get();
        } finally {
            System.clearProperty(name);
        }
    }

    protected void write(String name, String content) {
        write(name, content.getBytes(StandardCharsets.ISO_8859_1));
    }

    protected void write(String name, byte[] content) {
        try {
            Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected byte[] bytes(String name) {
        try {
            return Files.readAllBytes(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected String read(String name) {
        return new String(bytes(name), StandardCharsets.ISO_8859_1);
    }

    protected String compactJson(String name) {
        return read(name).replaceAll("\\s", "");
    }

    protected List<String> files() {
        return List.of(folder.toFile().list());
    }
}
