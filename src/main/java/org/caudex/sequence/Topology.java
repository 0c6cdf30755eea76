package org.caudex.sequence;

import java.util.regex.Pattern;

/** What a header says of its record's shape. */
public final class Topology {
    /** As NCBI, Unicycler and Canu say it in a description, and as hifiasm and miniasm do with the end of a name. */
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
