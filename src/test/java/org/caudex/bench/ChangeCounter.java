package org.caudex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compares the PASS variants, or the events, that Caudex gave for two spellings of one query. {@code java
 * ChangeCounter.java BEFORE AFTER [CUT_RECORD]} takes two .vcf or two .bed files. It prints the number of rows that
 * only one of them has, and then the number in BEFORE. Rows at the start of the query's CUT_RECORD may differ.
 */
public final class ChangeCounter {
    /** An alignment that loses its first base may rightly start some bases later. */
    private static final int CUT_END = 100;

    /** The claim is what the row says of the reference. */
    private record Row(List<String> claim, int start, int end, String queryName, int queryStart) {
        boolean holds(Row other) {
            return start <= other.start && other.end <= end && claim.get(0).equals(other.claim.get(0));
        }
    }

    private ChangeCounter() {}

    public static void main(String[] args) throws IOException {
        System.out.println(count(Path.of(args[0]), Path.of(args[1]), args.length > 2 ? args[2] : ""));
    }

    static String count(Path beforeFile, Path afterFile, String cutRecord) throws IOException {
        List<Row> before = read(beforeFile);
        List<Row> after = read(afterFile);
        Map<List<String>, Integer> surplus = new HashMap<>();
        before.forEach(row -> surplus.merge(row.claim, 1, Integer::sum));
        after.forEach(row -> surplus.merge(row.claim, -1, Integer::sum));
        excuseCutEnd(before, cutRecord, surplus);
        excuseCutEnd(after, cutRecord, surplus);
        return surplus.values().stream().mapToInt(Math::abs).sum() + " " + before.size();
    }

    /** An event around the cut end's place in the reference rightly gains the base that is no longer aligned. */
    private static void excuseCutEnd(List<Row> rows, String cutRecord, Map<List<String>, Integer> surplus) {
        for (Row cut : rows) {
            if (cut.queryName.equals(cutRecord) && cut.queryStart <= CUT_END) {
                rows.stream().filter(row -> row.holds(cut)).forEach(row -> surplus.remove(row.claim));
            }
        }
    }

    private static List<Row> read(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            Stream<String[]> rows = lines.filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1));
            return file.toString().endsWith(".vcf")
                    ? rows.filter(row -> row[6].equals("PASS"))
                            .map(ChangeCounter::variant)
                            .toList()
                    : rows.map(ChangeCounter::event).toList();
        }
    }

    private static Row variant(String[] row) {
        List<String> claim = List.of(row[0], row[1], row[3], row[4]);
        int at = Integer.parseInt(row[1]);
        return new Row(claim, at, at, info(row[7], "QNAME="), Integer.parseInt(info(row[7], "QSTART=")));
    }

    private static String info(String field, String key) {
        return field.substring(field.indexOf(key) + key.length()).split(";", 2)[0];
    }

    private static Row event(String[] row) {
        List<String> claim = List.of(row).subList(0, 5);
        return new Row(claim, Integer.parseInt(row[1]), Integer.parseInt(row[2]), row[5], Integer.parseInt(row[6]));
    }
}
