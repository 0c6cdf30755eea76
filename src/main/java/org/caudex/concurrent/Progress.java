package org.caudex.concurrent;

/** Is told how far long work has come. Any thread may call it. */
public interface Progress {
    Progress NONE = new Progress() {
        @Override
        public void begin(String phase, long total) {}

        @Override
        public void advance(long amount) {}
    };

    /** Starts the next phase; a total below 1 means that it is not known. */
    void begin(String phase, long total);

    void advance(long amount);
}
