package org.caudex.sequence;

import java.util.regex.Pattern;

/** Reads from a record's header whether the molecule is linear or circular. */
public final class Topology {
    /** NCBI, Unicycler and Canu say "linear" in the description; hifiasm and miniasm end the name with an l. */
    private static final Pattern LINEAR =
            Pattern.compile("(?i:\\b(topology\\s*[=:]\\s*\"?linear|(suggest)?circular\\s*[=:]\\s*\"?(false|no|n|0))\\b)"
                    + "|^(h\\d+|[pua])tg\\d+l(\\s|$)");

    private Topology() {}

    public static boolean isSaidToBeLinear(Records records, int record) {
        return LINEAR.matcher(
                        Records.decode(records.headerBytes(), records.headerStart(record), records.headerEnd(record)))
                .find();
    }
}
