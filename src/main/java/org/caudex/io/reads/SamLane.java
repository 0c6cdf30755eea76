package org.caudex.io.reads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caudex.io.sam.SamRead;
import org.caudex.io.sam.SamReader;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the records of SAM, BAM or CRAM by name and flags, in any order. A pair is given when its later mate arrives.
 * Mates that are still waiting at the end of the file follow then, as single reads.
 */
final class SamLane implements Lane {
    private final SamReader reader;
    /** Holds the unpaired mates by name. Merged files can use a name again, so a name may have several. */
    private final Map<String, List<SamRead>> waiting = new LinkedHashMap<>();
    /** The newest unpaired mate stays out of the map, so a file that is grouped by name never needs the map. */
    private @Nullable SamRead newest;

    private @Nullable Iterator<List<SamRead>> orphans;

    SamLane(SamReader reader) {
        this.reader = reader;
    }

    @Override
    public void fill(ReadBatch batch) {
        while (orphans == null && batch.sizeInBytes() < BATCH_BYTES) {
            SamRead read = reader.nextRead();
            if (read == null) {
                parkNewest();
                orphans = waiting.values().iterator();
            } else if (read.mate() == 0) {
                read.emit(batch);
            } else {
                addMate(read, batch);
            }
        }
        while (orphans != null && orphans.hasNext() && batch.sizeInBytes() < BATCH_BYTES) {
            orphans.next().forEach(orphan -> orphan.emit(batch));
            orphans.remove();
        }
    }

    private void addMate(SamRead read, ReadBatch batch) {
        SamRead mate = takeMateOf(read);
        if (mate == null) {
            parkNewest();
            newest = read.copy();
        } else {
            (read.mate() == 1 ? read : mate).emit(batch);
            (read.mate() == 1 ? mate : read).emit(batch);
            batch.marks().setPair(batch.count() - 2, batch.count() - 1);
        }
    }

    private @Nullable SamRead takeMateOf(SamRead read) {
        String name = waiting.isEmpty() ? "" : read.stem();
        List<SamRead> namesakes = waiting.getOrDefault(name, Collections.emptyList());
        if (newest != null && newest.isMateOf(read)) {
            if (namesakes.isEmpty()) {
                SamRead mate = newest;
                newest = null;
                return mate;
            }
            parkNewest();
        }
        if (namesakes.isEmpty() || namesakes.get(0).mate() == read.mate()) {
            return null;
        }
        if (namesakes.size() == 1) {
            waiting.remove(name);
            return namesakes.get(0);
        }
        return namesakes.remove(firstOfGroup(namesakes, read.readGroup()));
    }

    /** Returns the index of the first read in the read group, or 0 if there is none. */
    private static int firstOfGroup(List<SamRead> reads, String readGroup) {
        for (int i = 0; i < reads.size(); i++) {
            if (reads.get(i).readGroup().equals(readGroup)) {
                return i;
            }
        }
        return 0;
    }

    private void parkNewest() {
        if (newest != null) {
            waiting.computeIfAbsent(newest.stem(), name -> new ArrayList<>(1)).add(newest);
            newest = null;
        }
    }
}
