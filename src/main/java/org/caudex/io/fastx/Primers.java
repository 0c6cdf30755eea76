package org.caudex.io.fastx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Spaces;
import org.jspecify.annotations.Nullable;

/** Turns primers as papers and order forms spell them into IUPAC letters. Strings here hold one byte a char. */
public final class Primers {
    /** This matches blanks, and the 5' and 3' marks with any apostrophe, prime or dash of UTF-8 and Windows-1252. */
    private static final Pattern DECORATION = Pattern.compile("^5(P\\s*D?|D)|(D?\\s*3P|D3)$|\\s"
            .replace("P", "(?:'|\342\200[\231\262]|\222)")
            .replace("D", "(?:-|\342\200[\220-\224]|\226)"));
    /** Round brackets need slashes, since (AT) as often marks a repeat or a tail. */
    private static final Pattern SET = Pattern.compile("\\[([A-Za-z][A-Za-z/,|]*)]|\\(([A-Za-z](?:/[A-Za-z]){0,3})\\)");

    private Primers() {}

    static String undecorated(String typed) {
        return DECORATION.matcher(Spaces.plain(typed).strip()).replaceAll("");
    }

    /** Drops the decoration, and writes inosine as N and a set in brackets as its letter. All else stays. */
    public static String asIupac(String typed) {
        if (firstForeign(typed) < 0) {
            return typed;
        }
        String letters = undecorated(typed).replace('I', 'N').replace('i', 'n');
        return SET.matcher(letters).replaceAll(set -> Matcher.quoteReplacement(letterOf(set.group())));
    }

    /** Says why the result of {@link #asIupac} is no primer, or returns null. */
    public static @Nullable String fault(String letters) {
        int at = firstForeign(letters);
        if (at < 0) {
            return null;
        }
        return FastxReader.describe(letters.charAt(at))
                + " stands in the primer, which may hold IUPAC letters, I for inosine, spaces and sets such as [AT]";
    }

    private static int firstForeign(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            if (Iupac.baseSet(letters.charAt(i)) == 0) {
                return i;
            }
        }
        return -1;
    }

    /** A set that holds a foreign letter becomes that letter, so that the error names it. */
    private static String letterOf(String set) {
        int bases = 0;
        for (char letter : set.replaceAll("[^A-Za-z]", "").toCharArray()) {
            if (Iupac.baseSet(letter) == 0) {
                return String.valueOf(letter);
            }
            bases |= Iupac.baseSet(letter);
        }
        return String.valueOf(Iupac.letterOf(bases));
    }
}
