package org.caudex.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TextBufferTest {
    @Test
    void numbersAreThoseOfTheLibrary() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        TextBuffer buffer = new TextBuffer(written::write);
        StringBuilder expected = new StringBuilder();
        Random random = new Random(1);
        LongStream anySize = LongStream.generate(() -> random.nextLong() >>> 1 + random.nextInt(63));
        // The digits are made in halves of four, so the numbers where the first half changes are the critical ones.
        LongStream edges =
                LongStream.rangeClosed(0, 10_000).flatMap(i -> LongStream.of(i, i * 10_000, i * 10_000 + 9999));
        LongStream.concat(LongStream.concat(edges, anySize.limit(20_000)), LongStream.of(Long.MAX_VALUE))
                .forEach(value -> {
                    buffer.field(value).number(value, 10);
                    String digits = Long.toString(value);
                    expected.append('\t' + digits + " ".repeat(Math.max(0, 10 - digits.length())) + digits);
                });
        buffer.flush();
        assertThat(written.toString(StandardCharsets.US_ASCII).split("\t", -1))
                .isEqualTo(expected.toString().split("\t", -1));
    }
}
