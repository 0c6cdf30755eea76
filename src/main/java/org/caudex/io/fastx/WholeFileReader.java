package org.caudex.io.fastx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.caudex.CaudexException;
import org.caudex.io.Failures;
import org.caudex.io.InputFile;
import org.caudex.sequence.RecordSink;

/** Gives all of a file's bytes as one record, named after the file. */
final class WholeFileReader extends SequenceReader {
    private static final int CHUNK_SIZE = 1 << 16;

    private boolean done;

    WholeFileReader(InputFile file) {
        super(file);
    }

    @Override
    protected boolean read(RecordSink sink) {
        if (done) {
            return false;
        }
        done = true;
        byte[] name = file().name().replaceAll("\\s", "_").getBytes(StandardCharsets.UTF_8);
        sink.header(Arrays.copyOf(name, name.length + RecordSink.PADDING), 0, name.length);
        byte[] chunk = new byte[CHUNK_SIZE + RecordSink.PADDING];
        try {
            InputStream bytes = file().bytes();
            for (int size = bytes.read(chunk, 0, CHUNK_SIZE); size >= 0; size = bytes.read(chunk, 0, CHUNK_SIZE)) {
                sink.letters(chunk, 0, size);
            }
        } catch (IOException e) {
            throw Failures.reading(file().name(), e);
        }
        sink.endRecord();
        return true;
    }

    @Override
    public CaudexException error(String message) {
        return file().error(message);
    }
}
