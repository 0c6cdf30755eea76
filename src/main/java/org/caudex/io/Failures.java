package org.caudex.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.caudex.CaudexException;

/** Turns I/O exceptions into one-line errors. */
public final class Failures {
    private Failures() {}

    public static CaudexException reading(String name, IOException cause) {
        return new CaudexException(name + ": " + describe(cause), cause);
    }

    public static CaudexException writing(String name, IOException cause) {
        return new CaudexException(name + ": cannot write: " + describe(cause), cause);
    }

    public static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause.getCause() instanceof OutOfMemoryError) {
            // This is how Java reports a file that it could not map.
            return "no address space is left for it; raise 'ulimit -v' (h_vmem on a grid engine) by twice its size";
        }
        String message = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (message == null) {
            return cause instanceof EOFException ? "the file is truncated" : cause.toString();
        }
        return message;
    }
}
