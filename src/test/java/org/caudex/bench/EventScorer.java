package org.caudex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares calls with planted events. It uses only the JDK, so that the benchmark can run it as a source file:
 *
 * <ul>
 *   <li>{@code kinds TRUTH.bed CALLS.bed} prints the numbers of planted events that are right, wrong and missed, and
 *       then that of false calls. An event is right if a call near it has its very kind.
 *   <li>{@code whole TRUTH.bed CALLS.bed} prints the same. An event is right if only one call is near it, and that has
 *       its length. In a repeat, an insertion and a duplication are the same kind.
 *   <li>{@code callable TRUTH.bed CALLABLE.bed REFERENCE_BASES} prints how many of the bases that no planted deletion
 *       took are callable, and how many there are.
 * </ul>
 */
public final class EventScorer {
    /** A repeat at a breakpoint lets an equally good alignment move it by some bases. */
    private static final int SLACK = 100;

    /** An inversion between repeats can end anywhere in them, and the two hold up to this many bases. */
    private static final int REPEAT_BASES = 6000;

    private static final int LEAST_BETWEEN_REPEATS = 900;

    private record Place(String name, int start, int end) {
        boolean isNear(Place other) {
            return name.equals(other.name) && start <= other.end + SLACK && other.start <= end + SLACK;
        }

        int overlap(Place other) {
            return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
        }

        Stream<String> bins() {
            return IntStream.rangeClosed(start / 100_000, (end + SLACK) / 100_000)
                    .mapToObj(bin -> name + " " + bin);
        }
    }

    /** The number of its row keeps two equal calls apart. */
    private record Event(int row, Place place, String kind, int length, boolean betweenRepeats) {
        boolean isCalledWhole(Event call) {
            // The ragged ends of an inversion leave its length in more doubt.
            double doubt = Math.max(kind.equals("inversion") ? 70 : 20, length / 10.0);
            int least = betweenRepeats ? Math.max(LEAST_BETWEEN_REPEATS, length - REPEAT_BASES) : length;
            return broadKind().equals(call.broadKind())
                    && call.length >= least - doubt
                    && call.length <= length + doubt;
        }

        String broadKind() {
            return kind.equals("duplication") ? "insertion" : kind;
        }
    }

    /** Bins keep the search quick among the many events of a large genome. */
    private final Map<String, List<Event>> bins = new HashMap<>();

    private EventScorer(List<Event> events) {
        for (Event event : events) {
            event.place
                    .bins()
                    .forEach(bin ->
                            bins.computeIfAbsent(bin, key -> new ArrayList<>()).add(event));
        }
    }

    public static void main(String[] args) throws IOException {
        String truth = Files.readString(Path.of(args[1]));
        String called = Files.readString(Path.of(args[2]));
        System.out.println(
                switch (args[0]) {
                    case "kinds" -> kinds(truth, called);
                    case "whole" -> whole(truth, called);
                    case "callable" -> callable(truth, called, Long.parseLong(args[3]));
                    default -> throw new IllegalArgumentException("no score is called " + args[0]);
                });
    }

    /** A planted event explains one call, so a second call of it is false. */
    static String kinds(String truth, String called) {
        return score(truth, called, false);
    }

    /** A second call near a planted event makes that wrong, and only a call near none is false. */
    static String whole(String truth, String called) {
        return score(truth, called, true);
    }

    private static String score(String truth, String called, boolean whole) {
        List<Event> calls = parse(called);
        EventScorer scorer = new EventScorer(calls);
        Set<Event> unexplained = new HashSet<>(calls);
        int right = 0;
        int wrong = 0;
        int missed = 0;
        for (Event planted : parse(truth)) {
            List<Event> near = scorer.near(planted.place)
                    .filter(call -> whole || unexplained.contains(call))
                    .toList();
            if (near.isEmpty()) {
                missed++;
            } else if (whole ? claimAll(planted, near, unexplained) : claimOne(planted, near, unexplained)) {
                right++;
            } else {
                wrong++;
            }
        }
        return right + " " + wrong + " " + missed + " " + unexplained.size();
    }

    /** Returns whether the event is right. */
    private static boolean claimAll(Event planted, List<Event> near, Set<Event> unexplained) {
        near.forEach(unexplained::remove);
        return near.size() == 1 && planted.isCalledWhole(near.get(0));
    }

    /** Returns whether the event is right. */
    private static boolean claimOne(Event planted, List<Event> near, Set<Event> unexplained) {
        Event best = near.stream()
                .filter(call -> call.kind.equals(planted.kind))
                .findFirst()
                .orElse(near.get(0));
        unexplained.remove(best);
        return best.kind.equals(planted.kind);
    }

    static String callable(String truth, String regions, long referenceBases) {
        List<Event> deletions = parse(truth).stream()
                .filter(event -> event.kind.equals("deletion"))
                .toList();
        EventScorer scorer = new EventScorer(deletions);
        long callable = rows(regions)
                .map(EventScorer::place)
                .mapToLong(scorer::basesOutside)
                .sum();
        return callable + " "
                + (referenceBases - deletions.stream().mapToLong(Event::length).sum());
    }

    private int basesOutside(Place region) {
        return region.end
                - region.start
                - near(region).mapToInt(event -> event.place.overlap(region)).sum();
    }

    private Stream<Event> near(Place place) {
        return place.bins()
                .flatMap(bin -> bins.getOrDefault(bin, List.of()).stream())
                .filter(event -> event.place.isNear(place))
                .distinct();
    }

    private static List<Event> parse(String bed) {
        List<Event> events = new ArrayList<>();
        for (String[] row : rows(bed).toList()) {
            boolean betweenRepeats = row.length > 5 && row[5].equals("repeats");
            events.add(new Event(events.size(), place(row), row[3], Integer.parseInt(row[4]), betweenRepeats));
        }
        return events;
    }

    private static Stream<String[]> rows(String bed) {
        return bed.lines().filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1));
    }

    private static Place place(String[] row) {
        return new Place(row[0], Integer.parseInt(row[1]), Integer.parseInt(row[2]));
    }
}
