package org.caudex.io.vcf;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the rows of a VCF lie, for its index. Virtual offsets are known only once the rows are compressed, so they are
 * noted first. Neighbours in one smallest bin are noted as one, which gives the same index in little memory.
 */
final class RowNotes {
    /** Rows of one record, with their 0-based, half-open stretch and the bytes of the VCF that come before them. */
    static final class Group {
        final int record;
        final int start;
        final int end;
        final long contentOffset;
        long rows;

        private Group(int record, int start, int end, long contentOffset, long rows) {
            this.record = record;
            this.start = start;
            this.end = end;
            this.contentOffset = contentOffset;
            this.rows = rows;
        }
    }

    private final List<Group> groups = new ArrayList<>();

    /** Holds the smallest bin that the whole of the last row lies in, or -1 if it lies in none. */
    private int lastWindow = -1;

    void add(int record, int start, int end, long contentOffset) {
        int first = start >> VcfIndex.WINDOW_SHIFT;
        int window = first == (end - 1) >> VcfIndex.WINDOW_SHIFT ? first : -1;
        if (window < 0 || window != lastWindow || record != groups.get(groups.size() - 1).record) {
            groups.add(new Group(record, start, end, contentOffset, 0));
        }
        groups.get(groups.size() - 1).rows++;
        lastWindow = window;
    }

    /** Adds the notes of rows that were formatted apart, with a shift that makes their offsets those in the VCF. */
    void addAll(RowNotes batch, long shift) {
        for (Group group : batch.groups) {
            groups.add(new Group(group.record, group.start, group.end, shift + group.contentOffset, group.rows));
        }
        lastWindow = -1;
    }

    List<Group> groups() {
        return groups;
    }
}
