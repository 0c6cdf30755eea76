package org.caudex.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares called events with planted ones. {@code java EventScorer.java TRUTH.bed CALLS.bed} prints the numbers of
 * planted events with the right kind, with a wrong kind and missed, and then that of false calls.
 */
public final class EventScorer {
    /** A repeat at a breakpoint lets an equally good alignment move it by some bases. */
    private static final int SLACK = 100;

    private record Event(String name, int start, int end, String kind) {
        boolean isNear(Event other) {
            return name.equals(other.name) && start <= other.end + SLACK && other.start <= end + SLACK;
        }
    }

    private EventScorer() {}

    public static void main(String[] args) throws IOException {
        System.out.println(score(Files.readString(Path.of(args[0])), Files.readString(Path.of(args[1]))));
    }

    /** A planted event explains one call, so a second call of it is false. */
    static String score(String truth, String called) {
        List<Event> calls = parse(called);
        int right = 0;
        int wrong = 0;
        int missed = 0;
        for (Event planted : parse(truth)) {
            List<Event> near = calls.stream().filter(planted::isNear).toList();
            List<Event> alike =
                    near.stream().filter(call -> call.kind.equals(planted.kind)).toList();
            if (!alike.isEmpty()) {
                right++;
                calls.remove(alike.get(0));
            } else if (!near.isEmpty()) {
                wrong++;
                calls.remove(near.get(0));
            } else {
                missed++;
            }
        }
        return right + " " + wrong + " " + missed + " " + calls.size();
    }

    private static List<Event> parse(String bed) {
        List<Event> events = new ArrayList<>();
        bed.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .forEach(row ->
                        events.add(new Event(row[0], Integer.parseInt(row[1]), Integer.parseInt(row[2]), row[3])));
        return events;
    }
}
