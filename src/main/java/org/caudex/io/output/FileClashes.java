package org.caudex.io.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caudex.io.Inputs;
import org.jspecify.annotations.Nullable;

/** Finds outputs that would destroy an input or each other, under whatever names and links they are given. */
public final class FileClashes {
    private static final Path NULL_DEVICE = Path.of("/dev/null");

    private FileClashes() {}

    /** Returns one sentence for each clash. */
    public static List<String> find(List<String> inputs, List<String> outputs) {
        List<String> clashes = new ArrayList<>();
        if (Collections.frequency(inputs, Inputs.STANDARD_STREAM) > 1) {
            clashes.add("standard input can be read only once");
        }
        Map<Object, String> read = new HashMap<>();
        for (String input : inputs) {
            Path path = pathOf(input, "/dev/stdin");
            if (Files.isRegularFile(path)) {
                read.put(identity(path), Inputs.displayName(input));
            }
        }
        Map<Object, String> written = new HashMap<>();
        for (String output : outputs) {
            String clash = clashOf(output, read, written);
            if (clash != null) {
                clashes.add(clash);
            }
        }
        return clashes;
    }

    /** Returns whether two inputs are one file, under whatever names. */
    public static boolean areOneFile(String first, String second) {
        return identity(pathOf(first, "/dev/stdin")).equals(identity(pathOf(second, "/dev/stdin")));
    }

    private static @Nullable String clashOf(String output, Map<Object, String> read, Map<Object, String> written) {
        Object identity = identity(pathOf(output, "/dev/stdout"));
        boolean standard = output.equals(Inputs.STANDARD_STREAM);
        String shown = standard ? "standard output" : output;
        if (!standard && identity.equals(identity(NULL_DEVICE))) {
            return null;
        }
        if (read.containsKey(identity)) {
            return "the output " + shown + " is also the input " + read.get(identity);
        }
        String earlier = written.put(identity, shown);
        return earlier == null ? null : "two outputs are one file: " + earlier + " and " + shown;
    }

    private static Path pathOf(String name, String standardStream) {
        return Path.of(name.equals(Inputs.STANDARD_STREAM) ? standardStream : name);
    }

    /** Returns the inode of a file that exists, and else the place where it would be made. */
    private static Object identity(Path path) {
        try {
            Object key = Files.exists(path)
                    ? Files.readAttributes(path, BasicFileAttributes.class).fileKey()
                    : null;
            return key != null ? key : Destination.followLinks(path);
        } catch (IOException e) {
            // Opening it will fail, with a better message.
            return path.toAbsolutePath().normalize();
        }
    }
}
