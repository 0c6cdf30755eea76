package org.caudex.align.seed;

import java.util.Collections;
import java.util.List;
import org.caudex.chain.Anchors;

/** The anchors of both strands of a window, in no fixed order. Some may stand twice. */
public record WindowAnchors(Anchors forward, Anchors reverse) {
    private static final int FIRST_CAPACITY = 16;
    private static final WindowAnchors EMPTY = new WindowAnchors();

    public WindowAnchors() {
        this(new Anchors(FIRST_CAPACITY), new Anchors(FIRST_CAPACITY));
    }

    /**
     * Moves the anchors of windows whose offsets count along the same record into one, and empties the list's slots.
     */
    public static WindowAnchors joined(List<WindowAnchors> windows) {
        WindowAnchors all = windows.get(0);
        for (WindowAnchors window : windows.subList(1, windows.size())) {
            all.forward.addAll(window.forward);
            all.reverse.addAll(window.reverse);
        }
        Collections.fill(windows, EMPTY);
        return all;
    }

    public Anchors on(boolean reverseStrand) {
        return reverseStrand ? reverse : forward;
    }
}
