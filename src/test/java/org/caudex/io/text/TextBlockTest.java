package org.caudex.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class TextBlockTest {
    @Test
    void blocksThatShareAPoolKeepTheirOwnText() {
        Seeds.forEach(10, random -> {
            TextBlock.Pool pool = new TextBlock.Pool();
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            TextBuffer out = new TextBuffer(written::write);
            for (int round = 0; round < 5; round++) {
                List<TextBlock> blocks = List.of(pool.take(), pool.take(), pool.take());
                for (TextBlock block : blocks) {
                    // Half of the texts end exactly where a page does, or are empty.
                    byte[] text = new byte[random.nextBoolean() ? random.nextInt(3) << 16 : random.nextInt(100_000)];
                    random.nextBytes(text);
                    assertThat(block.buffer().put(text).position() - block.start())
                            .isEqualTo(text.length);
                    expected.writeBytes(text);
                }
                blocks.forEach(block -> block.moveTo(out));
            }
            out.flush();
            assertThat(Arrays.mismatch(written.toByteArray(), expected.toByteArray()))
                    .isNegative();
        });
    }
}
