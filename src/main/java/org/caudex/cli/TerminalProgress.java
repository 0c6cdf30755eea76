package org.caudex.cli;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.caudex.concurrent.Progress;
import org.jspecify.annotations.Nullable;

/** Shows a progress bar for the current phase once a run has lasted a second, and erases it at the end. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int REDRAW_MILLIS = 200;
    private static final int WIDTH = 79;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream terminal;
    private final long start = System.nanoTime();
    private boolean enabled;
    private String phase = "";
    private long total;
    private long done;
    private @Nullable ProgressBar bar;

    TerminalProgress(PrintStream terminal, boolean enabled) {
        this.terminal = terminal;
        this.enabled = enabled;
    }

    @Override
    public synchronized void begin(String name, long size) {
        erase();
        phase = name;
        total = size;
        done = 0;
        advance(0);
    }

    @Override
    public synchronized void advance(long amount) {
        done += amount;
        if (bar != null) {
            bar.stepTo(done);
        } else if (enabled && System.nanoTime() - start > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(phase)
                    .setInitialMax(total > 0 ? total : -1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> terminal.print("\r" + line), WIDTH))
                    .build();
            bar.stepTo(done);
        }
    }

    /** Takes the bar away until the next step. */
    synchronized void erase() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.print(ERASE_LINE);
        }
    }

    @Override
    public synchronized void close() {
        erase();
        enabled = false;
    }
}
