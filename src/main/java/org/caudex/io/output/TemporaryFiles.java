package org.caudex.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that must not outlive the process. They are deleted at its end, also when a signal ends it. */
public final class TemporaryFiles {
    private static final int MAX_STEM_LENGTH = 48;
    private static final Set<Path> LIVE = new HashSet<>();
    private static boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::deleteAll));
    }

    private TemporaryFiles() {}

    /** Creates a hidden file in the target's folder, under a name that no pattern for the target matches. */
    static synchronized Path beside(Path target) throws IOException {
        String name = String.valueOf(target.getFileName());
        String stem = name.length() > MAX_STEM_LENGTH ? "caudex" : name;
        requireRunning();
        return register(Files.createFile(
                target.resolveSibling("." + stem + "." + Long.toHexString(System.nanoTime()) + ".partial")));
    }

    /** Creates a file in the system's temporary folder. */
    public static synchronized Path scratch() throws IOException {
        requireRunning();
        return register(Files.createTempFile("caudex", ".partial"));
    }

    private static void requireRunning() throws IOException {
        if (shuttingDown) {
            throw new IOException("the run was interrupted");
        }
    }

    private static Path register(Path file) {
        LIVE.add(file);
        return file;
    }

    /** Deletes the file if it is still there. A failure is left unsaid, since it would hide the error that led here. */
    public static synchronized void delete(Path file) {
        if (!Files.exists(file) || file.toFile().delete()) {
            LIVE.remove(file);
        }
    }

    private static synchronized void deleteAll() {
        shuttingDown = true;
        List.copyOf(LIVE).forEach(TemporaryFiles::delete);
    }
}
