package org.caudex.strings.output;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caudex.io.InputFile;
import org.caudex.io.fastx.FastaWriter;
import org.caudex.io.text.Printable;
import org.caudex.io.text.TableReader;
import org.caudex.io.text.TextBuffer;
import org.caudex.sequence.Alphabet;
import org.caudex.sequence.Text;
import org.caudex.strings.ZivLempel;

/** Writes Ziv-Lempel factors as a table, and decodes such a table back to its letters. */
public final class FactorTable {
    private static final String COLUMNS = "#record\tstart\tlength\tsource_record\tsource_start\t";
    /** The last column's title says whether decoding gives FASTA or bytes. */
    private static final String LETTER = "letter";

    private static final String BYTE = "byte";
    private static final int WIDTH = 6;
    private static final int MAX_SIZE = 2_000_000_000;

    private final TableReader table;
    private final ByteArrayList letters = new ByteArrayList();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final IntArrayList starts = new IntArrayList();

    private FactorTable(TableReader table) {
        this.table = table;
    }

    public static ZivLempel.FactorSink writer(TextBuffer out, Text text) {
        out.put(COLUMNS).put(text.alphabet() == Alphabet.TEXT ? BYTE : LETTER).newline();
        return (start, length, source) -> {
            out.place(text.records(), start).field(length).tab();
            if (source != ZivLempel.NO_SOURCE) {
                out.place(text.records(), source).tab().put('.');
            } else {
                out.put(".\t.\t").put(length == 0 ? "." : Printable.of(text.letter(start)));
            }
            out.newline();
        };
    }

    /** Writes the text that a table stands for, and returns its number of letters. */
    public static int decode(InputFile file, TextBuffer out) {
        TableReader table = new TableReader(file, "\t");
        String header = String.join("\t", table.next());
        if (!header.equals(COLUMNS + LETTER) && !header.equals(COLUMNS + BYTE)) {
            throw table.error("not the header of a table that caudex lz wrote");
        }
        FactorTable decoder = new FactorTable(table);
        for (List<String> row = table.next(); !row.isEmpty(); row = table.next()) {
            decoder.add(row);
        }
        if (header.endsWith(BYTE)) {
            out.put(decoder.letters.elements(), 0, decoder.letters.size());
        } else {
            decoder.writeFasta(new FastaWriter(out));
        }
        return decoder.letters.size();
    }

    private void add(List<String> row) {
        if (row.size() != WIDTH) {
            throw table.error("expected " + WIDTH + " columns, found " + row.size());
        }
        if (numbers.putIfAbsent(row.get(0), starts.size()) == null) {
            starts.add(letters.size());
        }
        int start = table.number(row.get(1), "start", MAX_SIZE);
        if (numberOf(row.get(0)) != starts.size() - 1 || start != letters.size() - starts.topInt()) {
            throw table.error("the factor does not start where the one before ends; rows are missing or out of order");
        }
        int length = table.number(row.get(2), "length", MAX_SIZE - (long) letters.size());
        if (!row.get(4).equals(".")) {
            copy(numberOf(row.get(3)), row.get(4), length);
        } else if (length > 0) {
            int letter = Printable.parse(row.get(5));
            if (letter < 0 || length > 1) {
                throw table.error("a factor without a source must be one letter");
            }
            letters.add((byte) letter);
        }
    }

    private int numberOf(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw table.error("no earlier row has the record '" + name + "'");
        }
        return number;
    }

    private int endOf(int record) {
        return record + 1 < starts.size() ? starts.getInt(record + 1) : letters.size();
    }

    private void copy(int record, String start, int length) {
        int size = endOf(record) - starts.getInt(record);
        int from = table.number(start, "source_start", size);
        if (length > size - from) {
            throw table.error("the source does not lie wholly in the text before the factor");
        }
        letters.addElements(letters.size(), letters.elements(), starts.getInt(record) + from, length);
    }

    private void writeFasta(FastaWriter fasta) {
        numbers.forEach((name, record) -> {
            fasta.beginRecord().put(name.getBytes(StandardCharsets.ISO_8859_1)).newline();
            for (int i = starts.getInt(record); i < endOf(record); i++) {
                fasta.letter(letters.getByte(i));
            }
        });
        fasta.endRecord();
    }
}
