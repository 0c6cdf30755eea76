package org.caudex.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeenNamesTest {
    /** The counts lie before and after each growth of the table, and past the most names that it stores. */
    @ParameterizedTest
    @ValueSource(ints = {3, 600, 20_000, 600_000})
    void onlyTheFirstRepeatIsReported(int count) {
        SeenNames names = new SeenNames();
        assertThat(names.firstRepeat(LongStream.rangeClosed(1, count).toArray(), count))
                .isEqualTo(-1);
        assertThat(names.firstRepeat(new long[] {SeenNames.NO_NAME, SeenNames.NO_NAME, -5, 2, 3}, 5))
                .isEqualTo(3);
        assertThat(names.firstRepeat(new long[] {1}, 1)).isEqualTo(-1);
    }
}
