package org.caudex.repeats;

import static org.caudex.testing.Sample.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caudex.testing.Genomes;
import org.caudex.testing.Sample;

/** The definitions of maximal repeats and their kinds, by trying all pairs of suffixes. */
final class NaiveRepeats {
    /** A stretch of a record. Its offset counts along its own strand, and its start along the forward one. */
    record Copy(int record, boolean reverse, int offset, int length, int start) {
        static final Comparator<Copy> ORDER = Comparator.comparingInt(Copy::record)
                .thenComparingInt(Copy::start)
                .thenComparing(Copy::reverse);

        String span() {
            return row("r" + record, start, start + length);
        }

        boolean isInside(Copy other) {
            return record == other.record
                    && reverse == other.reverse
                    && length < other.length
                    && offset >= other.offset
                    && offset + length <= other.offset + other.length;
        }
    }

    private final Sample sample;
    private final List<String> reverseStrands;
    private final List<Copy> suffixes = new ArrayList<>();
    /** Holds the maximal pairs of each repeated string, each with its earlier copy first. */
    private final Map<String, List<Copy[]>> pairs = new TreeMap<>();

    private final Map<String, List<Copy>> copies = new TreeMap<>();

    NaiveRepeats(Sample sample, boolean both, int minLength) {
        this.sample = sample;
        reverseStrands =
                sample.records().stream().map(Genomes::reverseComplement).toList();
        for (int record = 0; record < sample.records().size(); record++) {
            for (int offset = 0; offset < sample.records().get(record).length(); offset++) {
                for (int strand = 0; strand < (both ? 2 : 1); strand++) {
                    suffixes.add(new Copy(record, strand == 1, offset, 0, 0));
                }
            }
        }
        suffixes.forEach(a -> suffixes.forEach(b -> addIfMaximal(a, b, minLength)));
        pairs.keySet()
                .forEach(repeat -> copies.put(
                        repeat,
                        suffixes.stream()
                                .filter(suffix -> strand(suffix).startsWith(repeat, suffix.offset()))
                                .map(suffix -> cut(suffix, repeat.length()))
                                .sorted(Copy.ORDER)
                                .toList()));
    }

    private String strand(Copy copy) {
        return (copy.reverse() ? reverseStrands : sample.records()).get(copy.record());
    }

    private Copy cut(Copy suffix, int length) {
        int start = suffix.reverse() ? strand(suffix).length() - suffix.offset() - length : suffix.offset();
        return new Copy(suffix.record(), suffix.reverse(), suffix.offset(), length, start);
    }

    private void addIfMaximal(Copy a, Copy b, int minLength) {
        String first = strand(a);
        String second = strand(b);
        int length = sample.commonPrefix(first, a.offset(), second, b.offset());
        boolean extendsLeft = a.offset() > 0
                && b.offset() > 0
                && sample.matches(first.charAt(a.offset() - 1), second.charAt(b.offset() - 1));
        if (length >= minLength && !extendsLeft && Copy.ORDER.compare(cut(a, length), cut(b, length)) < 0) {
            pairs.computeIfAbsent(first.substring(a.offset(), a.offset() + length), key -> new ArrayList<>())
                    .add(new Copy[] {cut(a, length), cut(b, length)});
        }
    }

    List<String> bedpe(int maxCopies) {
        return pairs.entrySet().stream()
                .filter(entry -> copies.get(entry.getKey()).size() <= maxCopies)
                .flatMap(entry -> entry.getValue().stream())
                .filter(pair -> !pair[0].reverse())
                .map(pair ->
                        row(pair[0].span(), pair[1].span(), ".", pair[0].length(), "+", pair[1].reverse() ? "-" : "+"))
                .sorted()
                .toList();
    }

    private boolean isOfKind(String repeat, String kind) {
        return switch (kind) {
            case "supermaximal" ->
                copies.keySet().stream().noneMatch(other -> !other.equals(repeat) && other.contains(repeat));
            case "near-supermaximal" ->
                copies.get(repeat).stream()
                        .anyMatch(copy ->
                                copies.values().stream().flatMap(List::stream).noneMatch(copy::isInside));
            case "longest" -> copies.keySet().stream().allMatch(other -> other.length() <= repeat.length());
            default -> true;
        };
    }

    List<List<Copy>> repeats(String kind, int maxCopies) {
        return copies.entrySet().stream()
                .filter(entry -> isOfKind(entry.getKey(), kind))
                .map(Map.Entry::getValue)
                .filter(all -> !all.get(0).reverse() && all.size() <= maxCopies)
                .sorted(Comparator.comparing((List<Copy> all) -> all.get(0), Copy.ORDER.thenComparingInt(Copy::length)))
                .toList();
    }

    List<String> softMasked() {
        List<char[]> records =
                sample.records().stream().map(String::toCharArray).toList();
        pairs.values().stream().flatMap(List::stream).flatMap(Stream::of).forEach(copy -> {
            for (int i = copy.start(); i < copy.start() + copy.length(); i++) {
                records.get(copy.record())[i] = Character.toLowerCase(records.get(copy.record())[i]);
            }
        });
        return records.stream().map(String::new).toList();
    }
}
