package org.caudex.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.caudex.io.Inputs;

/** Derives formats and sample names from the names of files. */
public final class FileNames {
    private static final List<String> COMPRESSED_ENDINGS = List.of(".gz", ".bgz", ".zst", ".bz2", ".xz");

    private static final Map<String, String> ALIASES =
            Map.of("fa", "fasta", "fna", "fasta", "faa", "fasta", "mums", "mummer", "gv", "dot", "txt", "text");

    private FileNames() {}

    /** Returns the extension in lower case and without its dot, ignoring a last one for compression such as .gz. */
    public static String extensionOf(String file) {
        String name = plainName(file);
        return name.indexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the one of these formats that the extension names, or else {@code otherwise}. */
    public static <F extends Enum<F>> F formatOf(String file, F[] formats, F otherwise) {
        String extension = extensionOf(file);
        String name = ALIASES.getOrDefault(extension, extension);
        for (F format : formats) {
            if (Choices.nameOf(format).equals(name)) {
                return format;
            }
        }
        return otherwise;
    }

    /** Returns the name without its folder and extensions. */
    public static String stemOf(String file) {
        String name = plainName(Inputs.displayName(file));
        return name.lastIndexOf('.') < 1 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    private static String plainName(String file) {
        String name = file.substring(file.lastIndexOf('/') + 1);
        for (String ending : COMPRESSED_ENDINGS) {
            if (name.toLowerCase(Locale.ROOT).endsWith(ending)) {
                return name.substring(0, name.length() - ending.length());
            }
        }
        return name;
    }
}
