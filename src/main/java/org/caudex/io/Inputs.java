package org.caudex.io;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.caudex.CaudexException;

/** Opens inputs by the names that a user gave. */
public final class Inputs {
    public static final String STANDARD_STREAM = "-";

    private static final int LEAST_DNA_COMPRESSION = 3;

    private final InputStream standardInput;
    private final Consumer<String> warnings;
    private final int threads;
    private final List<Runnable> checks = Collections.synchronizedList(new ArrayList<>());

    public Inputs(InputStream standardInput, Consumer<String> warnings) {
        this(standardInput, warnings, 1);
    }

    /** Each BGZF file is inflated on up to this many threads. */
    public Inputs(InputStream standardInput, Consumer<String> warnings, int threads) {
        this.threads = threads;
        this.standardInput = standardInput;
        this.warnings = warnings;
    }

    /** For a file that is read more than once, so that each warning is given once. Standard input is empty. */
    public static Inputs withoutWarnings() {
        return new Inputs(InputStream.nullInputStream(), warning -> {});
    }

    /** False for a pipe. */
    public static boolean canReadAgain(String name) {
        return !name.equals(STANDARD_STREAM) && Files.isRegularFile(Path.of(name));
    }

    public static String displayName(String name) {
        return name.equals(STANDARD_STREAM) ? "standard input" : name;
    }

    /** Fails now on what {@link #open} would fail on after long work, without opening a pipe. */
    public static void checkReadable(String name) {
        if (name.equals(STANDARD_STREAM)) {
            return;
        }
        if (BuiltinSequences.isBuiltin(name)) {
            BuiltinSequences.checkKnown(name);
            return;
        }
        Path path = Path.of(name);
        if (Files.isDirectory(path)) {
            throw new CaudexException(name + ": is a directory; name the files in it");
        }
        try {
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    public InputFile open(String name) {
        checkReadable(name);
        try {
            if (BuiltinSequences.isBuiltin(name)) {
                return new InputFile(name, BuiltinSequences.open(name), null, this);
            }
            return name.equals(STANDARD_STREAM)
                    ? new InputFile(displayName(name), standardInput, null, this)
                    : openFile(name);
        } catch (IOException e) {
            throw Failures.reading(displayName(name), e);
        }
    }

    /** A low guess of the letters in a FASTA file, from its size. It is 0 for a pipe and for other formats. */
    public long leastFastaLetters(String name) {
        if (name.equals(STANDARD_STREAM) || BuiltinSequences.isBuiltin(name) || !Files.isRegularFile(Path.of(name))) {
            return 0;
        }
        try (InputFile file = open(name)) {
            long size = file.plainFile() != null ? file.knownSize() : LEAST_DNA_COMPRESSION * new File(name).length();
            // A sixtieth is line ends.
            return file.head(1).equals(">") ? size - size / 60 : 0;
        }
    }

    int threads() {
        return threads;
    }

    void warn(String message) {
        warnings.accept(message);
    }

    void addCheck(Runnable check) {
        checks.add(check);
    }

    /** After a failure that has no explanation: throws if a damaged input is one. */
    public void checkThoroughly() {
        List.copyOf(checks).forEach(Runnable::run);
    }

    /** A string from the command line, as if it were a file's content. */
    public InputFile ofString(String name, String content) {
        try {
            return new InputFile(name, new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), null, this);
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    private InputFile openFile(String name) throws IOException {
        Path path = Path.of(name);
        InputStream stream = new FileInputStream(name);
        try {
            return new InputFile(name, stream, Files.isRegularFile(path) ? path : null, this);
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }
}
