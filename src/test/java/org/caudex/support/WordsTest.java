package org.caudex.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aRepeatEndsAtTheFirstOtherByteOrAtTheBound() {
        Seeds.forEach(500, random -> {
            int to = 1 + random.nextInt(40);
            byte[] bytes = new byte[to + Long.BYTES];
            byte usual = (byte) random.nextInt();
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (random.nextInt(15) == 0 ? usual ^ 1 << random.nextInt(8) : usual);
            }
            int from = random.nextInt(to);
            int expected = from;
            while (expected < to && bytes[expected] == bytes[from]) {
                expected++;
            }
            assertThat(Words.repeatEnd(bytes, from, to)).isEqualTo(expected);
        });
    }
}
