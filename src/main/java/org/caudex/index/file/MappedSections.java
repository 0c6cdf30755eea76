package org.caudex.index.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.caudex.io.Failures;
import org.caudex.io.InputFile;
import org.caudex.io.output.TemporaryFiles;
import org.caudex.support.IntArray;
import org.caudex.support.Pages;

/** The sections of an index file of either kind, mapped into memory, with the checks of their bytes. */
final class MappedSections {
    /** Up to this size, checking every byte takes a few hundredths of a second, so it is always done. */
    private static final long ALWAYS_VERIFIED_SIZE = 256L << 20;

    private final String name;
    private final IndexHeader header;
    private final Map<Section, Pages> sections = new EnumMap<>(Section.class);
    private boolean verified;

    MappedSections(String name, FileChannel file, boolean verify, int pageShift) throws IOException {
        this.name = name;
        ByteBuffer start = file.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(file.size(), IndexHeader.MAX_SIZE));
        header = IndexHeader.decode(name, start, file.size());
        long end = IndexHeader.size(header.version());
        for (Section section : Section.ofFormat(header.version())) {
            IndexHeader.Entry entry = header.entry(section);
            requireZeros(file, end, entry.offset());
            int shift = section.isOneBuffer() ? Integer.SIZE - 1 : pageShift;
            require(!section.isOneBuffer() || entry.size() <= Integer.MAX_VALUE, section);
            sections.put(section, Pages.map(file, entry.offset(), entry.size(), shift));
            if (!section.isMapped()) {
                verify(section);
            }
            end = entry.end();
        }
        if (verify) {
            verifyAll();
        }
    }

    /** With {@code verify}, checks every byte even of a large file. */
    static MappedSections open(InputFile input, boolean verify) {
        if (!IndexFile.isIndex(input)) {
            throw input.error("not a Caudex index; make one with caudex index");
        }
        try {
            Path file = input.plainFile();
            MappedSections opened = file == null ? openCopy(input, verify) : open(input.name(), file, verify);
            input.checkOnFailure(opened::verifyAll);
            return opened;
        } catch (IOException e) {
            throw Failures.reading(input.name(), e);
        }
    }

    /** A pipe or a compressed file cannot be mapped. The copy's mapping outlives its name. */
    private static MappedSections openCopy(InputFile input, boolean verify) throws IOException {
        Path copy = TemporaryFiles.scratch();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                input.bytes().transferTo(out);
            }
            return open(input.name(), copy, verify);
        } finally {
            TemporaryFiles.delete(copy);
        }
    }

    private static MappedSections open(String name, Path path, boolean verify) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            return new MappedSections(
                    name,
                    file,
                    verify || file.size() <= Long.getLong("caudex.verifiedBytes", ALWAYS_VERIFIED_SIZE),
                    Pages.DEFAULT_SHIFT);
        }
    }

    String name() {
        return name;
    }

    IndexHeader header() {
        return header;
    }

    private void requireZeros(FileChannel file, long from, long to) throws IOException {
        ByteBuffer padding = file.map(FileChannel.MapMode.READ_ONLY, from, to - from);
        if (!padding.equals(ByteBuffer.allocate(padding.remaining()))) {
            throw IndexHeader.corrupt(name, "the padding between sections has changed");
        }
    }

    synchronized void verifyAll() {
        if (!verified) {
            sections.keySet().stream().filter(Section::isMapped).forEach(this::verify);
            verified = true;
        }
    }

    private void verify(Section section) {
        CRC32C checksum = new CRC32C();
        pages(section).buffers().forEach(page -> checksum.update(page.duplicate()));
        if ((int) checksum.getValue() != header.entry(section).checksum()) {
            throw IndexHeader.corrupt(name, "section " + section.label() + " fails its checksum");
        }
    }

    Pages pages(Section section) {
        return Objects.requireNonNull(sections.get(section));
    }

    /** Returns the words of a section that is mapped as one buffer. An empty section is corrupt. */
    LongBuffer words(Section section) {
        require(pages(section).size() > 0 && pages(section).size() % Long.BYTES == 0, section);
        return pages(section).buffers().get(0).asLongBuffer();
    }

    byte[] bytes(Section section) {
        require(pages(section).size() <= IntArray.MAX_FLAT_SIZE, section);
        ByteBuffer copy = ByteBuffer.allocate((int) pages(section).size());
        pages(section).buffers().forEach(page -> copy.put(page.duplicate()));
        return copy.array();
    }

    int[] ints(Section section) {
        long size = pages(section).size();
        require(size % Integer.BYTES == 0 && size / Integer.BYTES <= IntArray.MAX_FLAT_SIZE, section);
        int[] values = new int[(int) (size / Integer.BYTES)];
        int filled = 0;
        for (ByteBuffer page : pages(section).buffers()) {
            page.asIntBuffer().get(values, filled, page.capacity() / Integer.BYTES);
            filled += page.capacity() / Integer.BYTES;
        }
        return values;
    }

    void requireSize(Section section, long size) {
        require(pages(section).size() == size, section);
    }

    void require(boolean holds, Section section) {
        if (!holds) {
            throw IndexHeader.corrupt(name, "section " + section.label() + " does not fit the others");
        }
    }
}
