package org.caudex.index.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32C;
import org.caudex.concurrent.Workers;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionWriterTest {
    @Test
    void aSectionThatCrossesHugePagesArrivesWhole(@TempDir Path folder) {
        Seeds.forEach(10, random -> {
            int[] values = random.ints(random.nextInt(random.nextBoolean() ? 100 : 1 << 20))
                    .toArray();
            ByteBuffer expected =
                    ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            expected.asIntBuffer().put(values);
            CRC32C checksum = new CRC32C();
            checksum.update(expected.array());
            long offset = IndexHeader.align((2 << 20) - random.nextInt(300));
            Path path = Files.createTempFile(folder, "section", "");
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                SectionWriter section =
                        new SectionWriter(file, offset, expected.capacity(), Workers.of(1 + random.nextInt(2)));
                section.write(IntBuffer.wrap(values));
                assertThat(section.finish())
                        .isEqualTo(new IndexHeader.Entry(offset, expected.capacity(), (int) checksum.getValue()));
                ByteBuffer written = ByteBuffer.allocate(expected.capacity());
                file.read(written, offset);
                assertThat(written.flip().mismatch(expected)).isEqualTo(-1);
            }
        });
    }
}
