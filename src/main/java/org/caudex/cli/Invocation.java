package org.caudex.cli;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.caudex.CaudexException;
import org.caudex.concurrent.Workers;
import org.caudex.io.Inputs;
import org.caudex.io.fastx.ProteinException;
import org.caudex.io.output.ClosedPipeException;
import org.caudex.io.output.Output;
import org.caudex.io.output.Outputs;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.Heap;
import org.caudex.support.Quantities;
import org.jspecify.annotations.Nullable;

/** One run of a command: its inputs, outputs and threads, and how it ends. */
public final class Invocation implements AutoCloseable {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Console console;
    private final TerminalProgress progress;
    private final Workers workers;
    private final Inputs inputs;
    private final Outputs outputs;
    private final boolean quiet;
    private @Nullable String crossedThreshold;
    private final List<TextBuffer> buffers = new ArrayList<>();
    private final List<String> summaryDetails = new ArrayList<>();

    private Invocation(Subcommand command, Console console) {
        this.console = console;
        quiet = command.quiet;
        progress = new TerminalProgress(console.err(), console.terminal() && !command.quiet);
        workers = new Workers(command.threads(), progress);
        inputs = new Inputs(console.in(), this::warn, command.threads());
        outputs = new Outputs(console.out(), command.threads());
    }

    /** Runs a command, prints its summary or its error, and returns the exit code. */
    static int execute(Subcommand command, Console console) {
        try {
            return complete(command, console);
        } catch (UsageException e) {
            throw e;
        } catch (ClosedPipeException e) {
            return ExitCode.CLOSED_PIPE;
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            console.error(describe(e) + (e instanceof ProteinException ? command.proteinAdvice() : ""));
            if (command.debug) {
                e.printStackTrace(console.err());
            }
            return ExitCode.FAILED;
        }
    }

    private static int complete(Subcommand command, Console console) {
        long start = System.nanoTime();
        command.checkArguments().forEach(Inputs::checkReadable);
        try (Invocation invocation = new Invocation(command, console)) {
            String summary = invocation.work(command);
            invocation.finishOpenOutputs();
            invocation.outputs.commit();
            if (invocation.crossedThreshold != null) {
                invocation.progress.close();
                console.error(invocation.crossedThreshold);
                return ExitCode.THRESHOLD_CROSSED;
            }
            String seconds = Quantities.decimal((System.nanoTime() - start) / NANOS_PER_SECOND);
            invocation.note("caudex " + command.name() + ": " + summary + " (" + seconds + " s)");
            invocation.summaryDetails.forEach(invocation::note);
            return ExitCode.DONE;
        }
    }

    /** A damaged index may show only as a bad position, so such a failure first has the inputs checked in full. */
    private String work(Subcommand command) {
        try {
            return command.execute(this);
        } catch (IndexOutOfBoundsException | IllegalArgumentException | NegativeArraySizeException e) {
            inputs.checkThoroughly();
            throw e;
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof CaudexException || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            long heap = Runtime.getRuntime().maxMemory();
            return "out of memory: this job needs more than its heap of " + Quantities.memory(heap) + "; "
                    + Heap.adviceFor(2 * heap);
        }
        if (failure instanceof InternalError) {
            // This is how the JVM reports a fault in mapped memory.
            return "an index file could not be read while in use; it was cut short, or its disk failed (" + failure
                    + ")";
        }
        return "internal error (" + failure + "); please report it, with the output of --debug";
    }

    public Workers workers() {
        return workers;
    }

    public Inputs inputs() {
        return inputs;
    }

    public Outputs outputs() {
        return outputs;
    }

    /** Opens an output for text, which is flushed when the command is done. */
    public TextBuffer text(String name) {
        return buffered(outputs.open(name));
    }

    /** Opens an output that is compressed as BGZF whatever its name, as BAM is. */
    public TextBuffer bgzf(String name) {
        return buffered(outputs.openBgzf(name));
    }

    /** Completes the outputs so far and frees what they hold. They still get their names only when the run is done. */
    public void finishOpenOutputs() {
        buffers.forEach(TextBuffer::flush);
        buffers.clear();
        outputs.finish();
    }

    private TextBuffer buffered(Output output) {
        TextBuffer buffer = new TextBuffer(output);
        buffers.add(buffer);
        return buffer;
    }

    public void warn(String message) {
        progress.erase();
        console.line("caudex: warning: " + message);
    }

    /** Prints a line to standard error, unless the user gave -q. */
    public void note(String line) {
        progress.erase();
        if (!quiet) {
            console.line(line);
        }
    }

    /** Adds lines to print under the summary line, once all outputs are complete. */
    public void addToSummary(List<String> lines) {
        summaryDetails.addAll(lines);
    }

    /** Makes the run end with this message and its exit code, after all outputs are written. */
    public void crossThreshold(String message) {
        crossedThreshold = message;
    }

    @Override
    public void close() {
        progress.close();
        outputs.close();
    }
}
