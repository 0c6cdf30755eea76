package org.caudex.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text that one thread formats in memory, and that is written to its output when its turn comes. */
final class TextBlock {
    private final List<byte[]> pieces = new ArrayList<>();
    private final TextBuffer buffer =
            new TextBuffer((bytes, offset, length) -> pieces.add(Arrays.copyOfRange(bytes, offset, offset + length)));

    TextBuffer buffer() {
        return buffer;
    }

    void writeTo(TextBuffer out) {
        buffer.flush();
        pieces.forEach(out::put);
    }
}
