package org.caudex.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.caudex.testing.Genomes;

/** The definitions of contamination, by brute force on strings. */
record NaiveScreen(List<String> contaminants, int minLength, String target, boolean skipLowComplexity) {
    record Span(int start, int end) {}

    private static boolean holds(String text, String stretch) {
        return stretch.chars().allMatch(letter -> Genomes.isBase((char) letter))
                && (text.contains(stretch) || text.contains(Genomes.reverseComplement(stretch)));
    }

    List<Span> hits(String read) {
        String all = Genomes.joined(contaminants);
        List<Span> hits = new ArrayList<>();
        int end = 0;
        for (int start = 0; start < read.length(); start++) {
            int before = end;
            end = Math.max(start, end);
            while (end < read.length() && holds(all, read.substring(start, end + 1))) {
                end++;
            }
            if (end > before && end - start >= minLength && counts(read, start, end)) {
                hits.add(new Span(start, end));
            }
        }
        return hits;
    }

    private boolean counts(String read, int start, int end) {
        long complex = IntStream.range(start, end)
                .filter(position -> !skipLowComplexity || !inTandem(read, position))
                .count();
        return complex >= minLength && !holds(target, read.substring(start, end));
    }

    private static boolean inTandem(String read, int position) {
        for (int from = Math.max(0, position - 11); from <= position && from + 12 <= read.length(); from++) {
            for (int period = 1; period <= 4; period++) {
                if (Genomes.commonPrefix(read, from, read, from + period) >= 12 - period) {
                    return true;
                }
            }
        }
        return false;
    }

    Set<Integer> records(String read) {
        Set<Integer> records = new TreeSet<>();
        for (Span hit : hits(read)) {
            for (int from = hit.start(); from + minLength <= hit.end(); from++) {
                String piece = read.substring(from, from + minLength);
                IntStream.range(0, contaminants.size())
                        .filter(record -> holds(contaminants.get(record), piece))
                        .forEach(records::add);
            }
        }
        return records;
    }

    BitSet covered(String read) {
        BitSet covered = new BitSet();
        hits(read).forEach(hit -> covered.set(hit.start(), hit.end()));
        return covered;
    }

    Span longestFreePiece(String read) {
        BitSet covered = covered(read);
        covered.set(read.length());
        Span best = new Span(0, 0);
        for (int start = 0; start < read.length(); start++) {
            if (covered.nextSetBit(start) - start > best.end() - best.start()) {
                best = new Span(start, covered.nextSetBit(start));
            }
        }
        return best;
    }
}
