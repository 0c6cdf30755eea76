package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caudex.testing.Compressed;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests what must hold wherever a command takes a sequence file. In the command lines, that file is called X. */
@Timeout(300)
class EveryCommandTest extends CommandTest {
    private static final String DNA = Genomes.random(new Random(1), 300);
    private static final String CLEAN = ">Id1 first\n" + DNA + "NN" + DNA.substring(100, 180) + "\n>Id2\n"
            + Genomes.reverseComplement(DNA.substring(200)) + "\n";

    /** In the index of {@link #CLEAN}, the suffix array starts just before this byte, and the other arrays follow. */
    private static final int ARRAYS_START = 900;

    static List<String> commands() {
        return List.of(
                "align X %other",
                "align %other X --format sam --keep all",
                "core X %other --full - -o /dev/null",
                "core %other X --json - -o /dev/null",
                "ani X %other",
                "nucmer X %other --delta -",
                "nucmer %other X --maxmatch --sam-long -",
                "compare X %other --mode mem --format tsv",
                "compare %other X --json - -o /dev/null",
                "mummer -n -b -s X %other",
                "screen -c X %other --action mask",
                "screen -c %other X --hits - -o /dev/null",
                "locate X %other -m 1 --format sam",
                "locate %other X --longest-prefix",
                "repeats X --kind near-supermaximal",
                "index X -o -",
                "common X %other",
                "rotate X",
                "stats X",
                "lz X",
                "lce X %pairs",
                "suffixes X",
                "tree X --algorithm ukkonen --format text");
    }

    @BeforeEach
    void writeOtherFiles() {
        write("other", ">o\n" + DNA.substring(20, 260) + "\n");
        write("pairs", "Id1 100 Id1 302");
    }

    private Outcome on(String command, byte[] content) {
        write("x.gz", content);
        return caudex(command.replace("X", "%x.gz"));
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void howAFileWasSavedChangesNothing(String command) {
        String expected = on(command, latin1(CLEAN)).out();
        String lowerCase = Pattern.compile("(?m)^[ACGTN]+$")
                .matcher(CLEAN)
                .replaceAll(line -> line.group().toLowerCase(Locale.ROOT).replace('t', 'u'));
        List<byte[]> forms = new ArrayList<>(List.of(
                latin1(lowerCase),
                latin1("\357\273\277" + CLEAN.replace("\n", " \r\n\r\n").strip()),
                latin1("A title\r;note\r"
                        + CLEAN.replaceAll("([ACGT]{10})", "$1\n12 ").replace('\n', '\r')),
                CLEAN.getBytes(StandardCharsets.UTF_16)));
        Stream.of(Compressed.values()).forEach(kind -> forms.add(kind.of(CLEAN)));
        assertThat(expected).isNotEmpty();
        forms.forEach(form -> assertThat(on(command, form).out()).isEqualTo(expected));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void unusableFilesAreRefusedByName(String command) {
        byte[] gzip = Compressed.GZIP.of(CLEAN);
        on(command, Arrays.copyOf(gzip, gzip.length - 9)).assertFails(1, "x.gz", "truncated");
        on(command, latin1("@r\nACGT\n+\nIII\n")).assertFails(1, "x.gz", "record 1");
        on(command, latin1("LOCUS       X\nCONTIG      join(Y:1..4)\n//\n")).assertFails(1, "x.gz", "GenBank");
        on(command, latin1(">p\nMKVLAAGIVGLLLAQPEFS\n")).assertFails(1, "x.gz", "protein");
        caudex(command.replace("X", "%absent")).assertFails(1, "absent", "no such file");
        caudex(command.replace("X", "%")).assertFails(1, "directory");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void filesWithoutBasesGiveAResultOrSaySo(String command) {
        for (String content : List.of("", "\n", ">Id1\n", ">Id1\nNN-.*\n")) {
            Outcome outcome = on(command, latin1(content));
            if (outcome.exit() == 0) {
                assertThat(outcome.out() + outcome.err()).doesNotContain("NaN", "Infinity");
            } else {
                outcome.assertFails(1, "x.gz", "holds no bases");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theLocaleChangesNothing(String command) {
        String expected = on(command, latin1(CLEAN)).out();
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(on(command, latin1(CLEAN)).out()).isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    /** A large index is not checked in full when it opens. A system property makes this small one behave so too. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "align X %other",
                "align %other X --format tsv",
                "ani X %other",
                "compare X %other",
                "compare X %other --mode mem",
                "screen -c X %other -l 12",
                "locate X %other -m 3",
                "repeats X",
                "lz X"
            })
    void damageInALargeIndexNeverEndsInAHangOrAnInternalError(String command) {
        byte[] whole = on("index X -o -", latin1(CLEAN)).bytes();
        // These two read the whole index, so they check it first.
        boolean alwaysNoticed = command.equals("repeats X") || command.equals("lz X");
        System.setProperty("caudex.verifiedBytes", "0");
        try {
            Seeds.forEach(150, random -> {
                byte[] damaged = whole.clone();
                random.ints(1 + random.nextInt(30), ARRAYS_START, whole.length - 64)
                        .forEach(at -> damaged[at] = (byte) ~whole[at]);
                Outcome outcome = on(command, damaged);
                if (outcome.exit() != 0 || alwaysNoticed) {
                    outcome.assertFails(1, "x.gz", "corrupt");
                }
            });
        } finally {
            System.clearProperty("caudex.verifiedBytes");
        }
    }
}
