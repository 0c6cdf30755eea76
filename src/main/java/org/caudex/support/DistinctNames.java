package org.caudex.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes names distinct, and changes only those that must change. */
public final class DistinctNames {
    private DistinctNames() {}

    /** The second of two equal names gets _2 at its end, the third _3, and so on, skipping the names that are taken. */
    public static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int number = lastNumbers.getOrDefault(name, 0) + 1;
            while (number > 1 && !taken.add(name + "_" + number)) {
                number++;
            }
            lastNumbers.put(name, number);
            distinct.add(number == 1 ? name : name + "_" + number);
        }
        return distinct;
    }
}
