package org.caudex.index.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.caudex.concurrent.Workers;
import org.caudex.support.IntArray;
import org.caudex.support.Pages;

/** Lays the sections of a new index file out one after another, in the order of {@link Section#ofFormat}. */
final class SectionLayout {
    private final FileChannel file;
    private final int version;
    private final Workers workers;
    private final List<SectionWriter> sections = new ArrayList<>();
    private long end;

    SectionLayout(FileChannel file, int version, Workers workers) {
        this.file = file;
        this.version = version;
        this.workers = workers;
        end = IndexHeader.size(version);
    }

    void add(byte[] bytes) {
        reserve(bytes.length).write(bytes, bytes.length);
    }

    void add(IntArray values) {
        SectionWriter section = reserve(values.size() * Integer.BYTES);
        values.buffers().forEach(section::write);
    }

    void add(LongBuffer words) {
        reserve((long) words.limit() * Long.BYTES).write(words);
    }

    void add(Pages bytes) {
        SectionWriter section = reserve(bytes.size());
        bytes.buffers().forEach(section::write);
    }

    SectionWriter reserve(long size) {
        long offset = IndexHeader.align(end);
        end = offset + size;
        SectionWriter section = new SectionWriter(file, offset, size, workers);
        sections.add(section);
        return section;
    }

    /** The header comes last, so that a file which was left half-written is no index at all. */
    void finish(boolean ofReads) throws IOException {
        IndexHeader header = new IndexHeader(
                version, ofReads, sections.stream().map(SectionWriter::finish).toList());
        if (file.size() < end) {
            // Empty sections at the end leave only padding, which nothing has written.
            SectionWriter.writeFully(file, ByteBuffer.allocate(1), end - 1);
        }
        SectionWriter.writeFully(file, header.encode(), 0);
    }
}
