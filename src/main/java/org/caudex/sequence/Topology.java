package org.caudex.sequence;

import java.util.regex.Pattern;

/** Reads from a record's header whether the molecule is linear or circular. */
public final class Topology {
    /** NCBI, Unicycler and Canu say "linear" in the description; hifiasm and miniasm end the name with an l. */
    private static final Pattern LINEAR =
            Pattern.compile("(?i:\\b(topology\\s*[=:]\\s*\"?linear|(suggest)?circular\\s*[=:]\\s*\"?(false|no|n|0))\\b)"
                    + "|^(h\\d+|[pua])tg\\d+l(\\s|$)");

    private static final Pattern CIRCULAR = Pattern.compile("(?i)\\bcircular\\b|^(h\\d+|[pua])tg\\d+c(\\s|$)");

    /** An assembler calls any contig linear that it could not close, so only the word itself means a whole molecule. */
    private static final Pattern WHOLE_AND_LINEAR = Pattern.compile("(?i)\\s.*(?<!non-)\\blinear\\b");

    private Topology() {}

    /** Returns whether a record is a whole linear chromosome: by its header, or else as the user has said of all. */
    public static boolean isLinearChromosome(Records records, int record, boolean byDefault) {
        String header = headerOf(records, record);
        return WHOLE_AND_LINEAR.matcher(header).find()
                || (byDefault
                        && (LINEAR.matcher(header).find()
                                || !CIRCULAR.matcher(header).find()));
    }

    private static String headerOf(Records records, int record) {
        return Records.decode(records.headerBytes(), records.headerStart(record), records.headerEnd(record));
    }

    public static boolean isSaidToBeLinear(Records records, int record) {
        return LINEAR.matcher(headerOf(records, record)).find();
    }
}
