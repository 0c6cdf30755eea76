package org.caudex.io.text;

import java.util.List;
import java.util.regex.Pattern;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;

/** Reads rows of fields. Strings hold one byte a char, so that names compare as they do in sequence files. */
public final class TableReader {
    private final LineScanner scanner;
    private final Pattern separator;
    private boolean inRow;

    /** The separator is a regular expression. */
    public TableReader(InputFile file, String separator) {
        this.scanner = new LineScanner(file);
        this.separator = Pattern.compile(separator);
    }

    /** Returns the next row that is not blank, or an empty list at the end. */
    public List<String> next() {
        if (inRow) {
            scanner.skipLine();
        }
        inRow = scanner.peekContent() != LineScanner.END;
        return inRow ? List.of(separator.split(scanner.restOfLine().stripTrailing(), -1)) : List.of();
    }

    /** Parses a field that must be a number from 0 to {@code most}. */
    public int number(String field, String what, long most) {
        boolean digits = !field.isEmpty()
                && field.length() <= 10
                && field.chars().allMatch(digit -> digit >= '0' && digit <= '9');
        if (!digits || Long.parseLong(field) > Math.min(most, Integer.MAX_VALUE)) {
            throw error(what + " must be a number from 0 to " + most + ", not '" + field + "'");
        }
        return Integer.parseInt(field);
    }

    /** Returns an error that names the file and the row's line. */
    public CaudexException error(String message) {
        return scanner.error(message);
    }
}
