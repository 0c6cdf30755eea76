package org.caudex.index;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.caudex.io.Failures;
import org.caudex.io.InputFile;
import org.caudex.io.output.TemporaryFiles;
import org.caudex.sequence.PackedBases;
import org.caudex.sequence.PackedDna;
import org.caudex.sequence.Records;
import org.caudex.suffix.LcpArray;
import org.caudex.suffix.PrefixTable;
import org.caudex.support.IntArray;
import org.caudex.support.Pages;

/** An index file, mapped into memory: it opens at once, and all processes that use it share one copy. */
public final class IndexFile {
    /** Up to here, checking every byte takes a few hundredths of a second, so it is always done. */
    private static final long ALWAYS_VERIFIED_SIZE = 256L << 20;

    private final String name;
    private final IndexHeader header;
    private final Map<Section, Pages> sections = new EnumMap<>(Section.class);
    private final DnaIndex index;
    private boolean verified;

    IndexFile(String name, FileChannel file, boolean verify, int pageShift) throws IOException {
        this.name = name;
        ByteBuffer start = file.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(file.size(), IndexHeader.SIZE));
        header = IndexHeader.decode(name, start, file.size());
        long end = IndexHeader.SIZE;
        for (Section section : Section.values()) {
            IndexHeader.Entry entry = header.entry(section);
            requireZeros(file, end, entry.offset());
            // The bases are read through one buffer, which the largest text just fits.
            int shift = section == Section.BASES ? Integer.SIZE - 1 : pageShift;
            require(section != Section.BASES || entry.size() <= Integer.MAX_VALUE, section);
            sections.put(section, Pages.map(file, entry.offset(), entry.size(), shift));
            if (!section.isMapped()) {
                verify(section);
            }
            end = entry.end();
        }
        if (verify) {
            verifyAll();
        }
        index = assemble(readText());
    }

    /** Allows one damaged byte in the magic number, so that such a file is called corrupt and not foreign. */
    public static boolean isIndex(InputFile input) {
        String head = input.head(IndexHeader.MAGIC.length());
        int agreeing = 0;
        for (int i = 0; i < head.length(); i++) {
            agreeing += head.charAt(i) == IndexHeader.MAGIC.charAt(i) ? 1 : 0;
        }
        return agreeing >= IndexHeader.MAGIC.length() - 1 || (!head.isEmpty() && agreeing == head.length());
    }

    /** With {@code verify}, checks every byte even of a large file. */
    public static IndexFile open(InputFile input, boolean verify) {
        if (!isIndex(input)) {
            throw input.error("not a Caudex index; make one with caudex index");
        }
        try {
            Path file = input.plainFile();
            IndexFile opened = file == null ? openCopy(input, verify) : open(input.name(), file, verify);
            input.checkOnFailure(opened::verifyAll);
            return opened;
        } catch (IOException e) {
            throw Failures.reading(input.name(), e);
        }
    }

    /** A pipe or a compressed file cannot be mapped. The copy's mapping outlives its name. */
    private static IndexFile openCopy(InputFile input, boolean verify) throws IOException {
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

    private static IndexFile open(String name, Path path, boolean verify) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            return new IndexFile(
                    name,
                    file,
                    verify || file.size() <= Long.getLong("caudex.verifiedBytes", ALWAYS_VERIFIED_SIZE),
                    Pages.DEFAULT_SHIFT);
        }
    }

    public DnaIndex index() {
        return index;
    }

    public int formatVersion() {
        return IndexHeader.VERSION;
    }

    public int positionBits() {
        return IndexHeader.POSITION_BYTES * Byte.SIZE;
    }

    public long fileSize() {
        return header.fileSize();
    }

    private void requireZeros(FileChannel file, long from, long to) throws IOException {
        ByteBuffer padding = file.map(FileChannel.MapMode.READ_ONLY, from, to - from);
        if (!padding.equals(ByteBuffer.allocate(padding.remaining()))) {
            throw IndexHeader.corrupt(name, "the padding between sections has changed");
        }
    }

    private synchronized void verifyAll() {
        if (!verified) {
            Stream.of(Section.values()).filter(Section::isMapped).forEach(this::verify);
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

    private PackedDna readText() {
        byte[] headers = bytes(Section.HEADERS);
        int[] headerStarts = ascending(Section.HEADER_STARTS, headers.length);
        int[] starts = ascending(Section.RECORD_STARTS, Records.MAX_TEXT_SIZE);
        require(starts.length > 0 && starts[0] == 0 && starts.length == headerStarts.length, Section.RECORD_STARTS);
        Records records = new Records(headers, headerStarts, starts, header.ofReads());
        int[] runBounds = ascending(Section.RUN_BOUNDS, records.textSize() - 1);
        require(runBounds.length % 2 == 0, Section.RUN_BOUNDS);
        int[] otherStarts = ascending(Section.OTHER_STARTS, records.textSize());
        requireSize(Section.OTHER_LETTERS, otherStarts.length);
        requireSize(Section.BASES, (long) PackedBases.wordsFor(records.textSize()) * Long.BYTES);
        PackedBases bases =
                new PackedBases(pages(Section.BASES).buffers().get(0).asLongBuffer());
        return new PackedDna(bases, records, runBounds, otherStarts, bytes(Section.OTHER_LETTERS));
    }

    private DnaIndex assemble(PackedDna text) {
        long suffixCount = text.runs().letterCount();
        requireSize(Section.SUFFIXES, suffixCount * Integer.BYTES);
        requireSize(Section.LCP, suffixCount);
        requireSize(Section.PREFIXES, PrefixTable.sizeFor(suffixCount) * Integer.BYTES);
        requireSize(Section.LONG_LCP_VALUES, pages(Section.LONG_LCP_STARTS).size());
        IntArray suffixes = IntArray.over(pages(Section.SUFFIXES));
        LcpArray.LongValues longValues =
                new LcpArray.LongValues(ascending(Section.LONG_LCP_STARTS, text.size()), ints(Section.LONG_LCP_VALUES));
        Supplier<LcpArray> lcp = () -> {
            // Whatever needs the LCP array goes through the whole index, so checking it all adds little.
            verifyAll();
            return new LcpArray(text, suffixes, pages(Section.LCP), longValues);
        };
        return new DnaIndex(text, suffixes, new PrefixTable(IntArray.over(pages(Section.PREFIXES))), lcp);
    }

    private Pages pages(Section section) {
        return Objects.requireNonNull(sections.get(section));
    }

    private byte[] bytes(Section section) {
        require(pages(section).size() <= IntArray.MAX_FLAT_SIZE, section);
        ByteBuffer copy = ByteBuffer.allocate((int) pages(section).size());
        pages(section).buffers().forEach(page -> copy.put(page.duplicate()));
        return copy.array();
    }

    private int[] ints(Section section) {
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

    private int[] ascending(Section section, long limit) {
        int[] values = ints(section);
        long previous = -1;
        for (int value : values) {
            require(Integer.toUnsignedLong(value) > previous && Integer.toUnsignedLong(value) <= limit, section);
            previous = Integer.toUnsignedLong(value);
        }
        return values;
    }

    private void requireSize(Section section, long size) {
        require(pages(section).size() == size, section);
    }

    private void require(boolean holds, Section section) {
        if (!holds) {
            throw IndexHeader.corrupt(name, "section " + section.label() + " does not fit the others");
        }
    }
}
