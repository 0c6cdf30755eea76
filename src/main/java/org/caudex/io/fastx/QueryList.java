package org.caudex.io.fastx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.caudex.CaudexException;
import org.caudex.io.InputFile;
import org.caudex.io.text.LineScanner;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Bases;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.RecordSink;
import org.caudex.sequence.Spaces;

/**
 * Reads queries as people and spreadsheets list them: a sequence a line, or rows with a name and a sequence. Plain text
 * is taken a line at a time, as it stands. Strings here hold one byte a char, so that names keep their encoding.
 */
public final class QueryList extends SequenceReader {
    private static final String DELIMITERS = "\t;,";
    private static final int MAX_TITLE_ROWS = 10;
    private static final int MIN_LENGTH_OF_NO_WORD = 10;
    private static final int MIN_BASE_PERCENT = 70;
    private static final Pattern SEQUENCE_TITLE =
            Pattern.compile("(?i)(.*\\b|.*_)?(seq|sequences?|pattern|bases|peptide)(\\b.*|_.*)?");
    private static final Pattern OTHER_TITLE = Pattern.compile("(?i)name|id|primers?|oligos?|query|queries|dna|sep=");

    private final LineScanner scanner;
    private final Alphabet alphabet;
    /** The header row or the first row of data tells which column holds the sequence. Until then this is -1. */
    private int sequenceColumn = -1;

    private char delimiter = '\t';
    private boolean inData;
    private int titleRows;
    private boolean sawHeader;

    QueryList(InputFile file, LineScanner scanner, Alphabet alphabet) {
        super(file);
        this.scanner = scanner;
        this.alphabet = alphabet;
    }

    /** Gives a record whose name may hold spaces. */
    public static void emit(String name, String letters, RecordSink sink) {
        giveHeader(name.replace('\t', ' ').replace('\n', ' ').replace('\r', ' '), sink);
        giveLetters(letters, sink);
        sink.endRecord();
    }

    @Override
    public boolean namesHoldSpaces() {
        return true;
    }

    @Override
    public CaudexException error(String message) {
        return scanner.error(message);
    }

    @Override
    protected boolean read(RecordSink sink) {
        while (scanner.peek() != LineScanner.END) {
            scanner.skipByteOrderMark();
            String line = scanner.restOfLine();
            boolean taken = alphabet == Alphabet.TEXT ? takeLine(line, sink) : takeRow(Spaces.plain(line), sink);
            scanner.skipLine();
            if (taken) {
                return true;
            }
        }
        if (!inData && titleRows > 0 && !sawHeader) {
            throw noSequences();
        }
        return false;
    }

    private static boolean takeLine(String line, RecordSink sink) {
        if (!line.isEmpty()) {
            emit(line, line, sink);
        }
        return !line.isEmpty();
    }

    private boolean takeRow(String line, RecordSink sink) {
        if (line.startsWith("#") || line.chars().allMatch(letter -> " \t;,\"\032".indexOf(letter) >= 0)) {
            return false;
        }
        inData = inData || startsData(line);
        if (!inData) {
            return false;
        }
        List<String> fields = split(line, delimiter);
        int column = fields.size() == 1 && looksLikeSequence(line) ? 0 : sequenceColumn;
        String letters = column < fields.size() ? undecorated(fields.get(column)) : "";
        if (!isSequence(letters)) {
            throw error(
                    "'" + letters + "' in column " + (column + 1) + " is no sequence; a row is a sequence, or a name"
                            + " and a sequence split by a tab, comma or semicolon");
        }
        String name = fields.size() == 1 ? "" : fields.get(column == 0 ? 1 : 0);
        emit(name.isEmpty() ? letters : name, letters, sink);
        return true;
    }

    /** Learns the layout from a leading row. Returns false if the row is a title or a header, and so no query. */
    private boolean startsData(String line) {
        if (sequenceColumn >= 0) {
            return true;
        }
        for (char candidate : (DELIMITERS + " ").toCharArray()) {
            delimiter = candidate;
            if (split(line, candidate).size() > 1) {
                break;
            }
        }
        if (delimiter == ' ' && (split(line, ' ').size() != 2 || looksLikeSequence(line))) {
            delimiter = '\t';
        }
        List<String> fields = split(line, delimiter);
        // Other titles, such as GC, can pass for sequences.
        boolean header = fields.stream().anyMatch(field -> field.matches("(?i)seq(uence)?( ?\\(.*)?"));
        int column = header ? -1 : findSequence(fields);
        if (column >= 0) {
            sequenceColumn = column;
            return true;
        }
        skipTitle(fields);
        return false;
    }

    /** Returns the column that looks like a sequence, preferring the one after the name. */
    private int findSequence(List<String> fields) {
        return IntStream.concat(IntStream.of(1), IntStream.range(0, fields.size()))
                .filter(column -> column < fields.size() && looksLikeSequence(fields.get(column)))
                .findFirst()
                .orElse(-1);
    }

    private void skipTitle(List<String> fields) {
        if (++titleRows > MAX_TITLE_ROWS) {
            throw noSequences();
        }
        for (int column = fields.size() - 1; column >= 0; column--) {
            if (Collections.frequency(fields, "") < fields.size() - 1
                    && SEQUENCE_TITLE.matcher(fields.get(column)).matches()
                    && !fields.get(column).matches("(?i).*(name|id)")) {
                sequenceColumn = column;
            }
        }
        boolean header = fields.stream().anyMatch(QueryList::isTitle);
        sawHeader |= header;
        if (!header) {
            scanner.warn("skipped a row that holds no sequence");
        }
    }

    private static boolean isTitle(String field) {
        return SEQUENCE_TITLE.matcher(field).matches()
                || OTHER_TITLE.matcher(field).matches();
    }

    private CaudexException noSequences() {
        return error("neither a sequence file nor a list of sequences");
    }

    /** This test is lenient, so that a first row with a typing error is reported and not skipped as a title. */
    private boolean looksLikeSequence(String field) {
        String letters = undecorated(field);
        long bases = letters.chars()
                .filter(letter -> Bases.code(letter) != Bases.NONE)
                .count();
        boolean mixedCase =
                !letters.equals(letters.toUpperCase(Locale.ROOT)) && !letters.equals(letters.toLowerCase(Locale.ROOT));
        // Names such as ITS and HIV are primers too, if I is inosine.
        boolean doubtfulInosine = alphabet == Alphabet.DNA && 2 * bases < letters.length() && field.matches(".*[Ii].*");
        boolean mayBeWord = (mixedCase || doubtfulInosine) && letters.length() < MIN_LENGTH_OF_NO_WORD;
        return !isTitle(field)
                && ((isSequence(letters) && !mayBeWord)
                        || (bases > 0 && 100 * bases >= MIN_BASE_PERCENT * (long) letters.length()));
    }

    private boolean isSequence(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            int letter = Iupac.upperCase(letters.charAt(i));
            if (alphabet == Alphabet.DNA
                    ? Iupac.baseSet(letter) == 0
                    : (letter < 'A' || letter > 'Z') && letter != '*') {
                return false;
            }
        }
        return !letters.isEmpty();
    }

    private String undecorated(String field) {
        if (isSequence(field)) {
            return field;
        }
        return alphabet == Alphabet.DNA ? Primers.asIupac(field) : Primers.undecorated(field);
    }

    /** Splits one line into fields, with quotes as in RFC 4180, and drops the blanks around each field. */
    private static List<String> split(String line, char delimiter) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        String row = delimiter == ' ' ? line.strip().replaceAll(" +", " ") : line;
        for (int i = 0; i < row.length(); i++) {
            char next = row.charAt(i);
            if (next == '"' && quoted && row.startsWith("\"", i + 1)) {
                field.append(row.charAt(i++));
            } else if (next == '"' && (quoted || field.toString().isBlank())) {
                quoted = !quoted;
            } else if (next == delimiter && !quoted) {
                fields.add(field.toString().trim());
                field.setLength(0);
            } else {
                field.append(next);
            }
        }
        fields.add(field.toString().trim());
        return fields;
    }
}
