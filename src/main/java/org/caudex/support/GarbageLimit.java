package org.caudex.support;

/**
 * Keeps a job small that loads and drops many genomes. The JVM would rather fill its first heap, which grows with the
 * machine, than collect their arrays. Any thread may call it.
 */
public final class GarbageLimit {
    private static final long MIN_GARBAGE = 64L << 20;

    private volatile long limit = nextLimit();

    /** Collects once the heap in use has doubled since the last time, so the pauses stay a small part of the work. */
    public void enforce() {
        if (used() > limit) {
            collect();
        }
    }

    private synchronized void collect() {
        if (used() > limit) {
            System.gc();
            limit = nextLimit();
        }
    }

    private static long nextLimit() {
        long used = used();
        return used + Math.max(MIN_GARBAGE, used);
    }

    private static long used() {
        return Runtime.getRuntime().maxMemory() - Heap.available();
    }
}
