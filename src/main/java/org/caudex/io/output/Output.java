package org.caudex.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.caudex.io.codec.CompressingStream;
import org.jspecify.annotations.Nullable;

/** One output of a run. It takes large pieces, its failures name it, and only {@link Outputs} ends it. */
public final class Output extends OutputStream {
    /** A plain file that has grown to this size is worth a thread of its own. */
    private static final long WRITE_BEHIND_SIZE = 1 << 22;

    private final Destination destination;
    private final @Nullable CompressingStream compressor;
    private final boolean mayWriteBehind;
    private @Nullable WriteBehindStream behind;
    private long written;
    private boolean durable;

    Output(Destination destination, @Nullable CompressingStream compressor, boolean mayUseThread) {
        mayWriteBehind = mayUseThread && compressor == null;
        this.destination = destination;
        this.compressor = compressor;
    }

    /** Writes a whole file in any order. */
    public interface SeekingWriter {
        void write(FileChannel file) throws IOException;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target().write(bytes, offset, length);
            written += length;
        } catch (IOException e) {
            throw destination.failure(e);
        }
    }

    private OutputStream target() {
        if (behind == null && mayWriteBehind && written >= WRITE_BEHIND_SIZE) {
            FileChannel file = destination.ownFile();
            behind = file == null ? null : new WriteBehindStream(file);
        }
        if (behind != null) {
            return behind;
        }
        return compressor == null ? destination.stream() : compressor;
    }

    /**
     * Lets a writer that seeks give the whole content. For a pipe or a compressed file it goes through a scratch file.
     * The file is on the disk before it takes its name, since a crash could else leave holes behind a good header.
     */
    public void writeSeeking(SeekingWriter writer) {
        durable = true;
        Path partial = destination.partial();
        try {
            if (partial != null && compressor == null) {
                writeTo(partial, writer);
            } else {
                writeThroughScratch(writer);
            }
        } catch (IOException e) {
            throw destination.failure(e);
        }
    }

    private void writeThroughScratch(SeekingWriter writer) throws IOException {
        Path scratch = TemporaryFiles.scratch();
        try {
            writeTo(scratch, writer);
            Files.copy(scratch, this);
        } finally {
            TemporaryFiles.delete(scratch);
        }
    }

    private static void writeTo(Path file, SeekingWriter writer) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            writer.write(channel);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Compresses and writes all the content, after which no more may come. */
    public void drain() {
        try {
            if (compressor != null) {
                compressor.drain();
            } else if (behind != null) {
                behind.flush();
            }
        } catch (IOException e) {
            throw destination.failure(e);
        }
    }

    void finish() {
        try {
            if (compressor != null) {
                compressor.finish();
            } else if (behind != null) {
                behind.flush();
                behind.close();
                behind = null;
            }
            if (durable) {
                destination.flushToDisk();
            }
            destination.stream().close();
        } catch (IOException e) {
            throw destination.failure(e);
        }
    }

    void publish() {
        try {
            destination.publish();
        } catch (IOException e) {
            throw destination.failure(e);
        }
    }

    void discard() {
        if (behind != null) {
            behind.close();
        }
        destination.discard();
    }
}
