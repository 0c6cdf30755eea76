package org.caudex.cli.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Primers, names and qualities as people and old machines write them. */
class TypedQueriesTest extends CommandTest {
    private static final String BASES = "TTGACCAGTAAGCTCGGATTACACGTGGCTAACTTGCAGA";

    @BeforeEach
    void writeGenome() {
        write("g.fa", ">g\n" + BASES + "\n");
    }

    private void writeUtf8(String name, String content) {
        write(name, content.getBytes(StandardCharsets.UTF_8));
    }

    private Outcome pattern(String primer) {
        return run("locate", folder + "/g.fa", "--degenerate", "-p", primer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TTGICCIGTIAG",
                "ttgiccagtaag",
                "TTG ACC\u00A0AGT AAG",
                "[AT]TGACC[A/G]GTAA[cgi]",
                "(A/T)TGACC(I)GTAAG",
                "5'-TTG ACC AGT AAG-3'",
                "5\u2032\u2013TTGACCAGTAAG\u20133\u2032"
            })
    void aPrimerIsFoundHoweverItIsSpelledAndGiven(String primer) {
        assertThat(pattern(primer).lines()).singleElement().asString().startsWith("g\t0\t12\t");
        for (String file : List.of(">p\n" + primer, "p\t" + primer, "name,sequence\np," + primer)) {
            writeUtf8("p", file);
            assertThat(caudex("locate %g.fa %p --degenerate").lines()).containsExactly("g\t0\t12\tp\t0\t+");
        }
    }

    @Test
    void aSetMatchesOnlyItsBases() {
        assertThat(pattern("[ACG]TGACCAGTAAG").out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TTGACCJGTAAG", "TTGACC[AGTAAG", "TTGACC[]AGTAAG", "TTGACC[AZ]GTAAG", "TTGACC(AG)3TAAG"})
    void otherLettersAreAnError(String primer) {
        pattern(primer).assertFails(1, primer, "stands in the primer");
        for (String file : List.of(">p\n" + primer, "p\t" + primer)) {
            write("p", file);
            caudex("locate %g.fa %p --degenerate").assertFails(1, folder + "/p");
        }
    }

    @Test
    void aGapInFastaMatchesNothingAndDrawsAWarning() {
        write("p", ">p\nTTGACC-GTAAG\n");
        Outcome outcome = caudex("locate %g.fa %p --degenerate -m 1");
        assertThat(outcome.lines()).containsExactly("g\t0\t12\tp\t1\t+");
        assertThat(outcome.err()).contains("match nothing");
    }

    @Test
    void aNameWithAnIIsNoPrimer() {
        write("p", "TTGACCAGTAAG\tITS\n");
        assertThat(caudex("locate %g.fa %p --degenerate").lines()).containsExactly("g\t0\t12\tITS\t0\t+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00A0", "\u2009", "\u202F", "\u3000", "\u200B"})
    void anySpaceEndsAName(String space) {
        // The second byte of this name's last letter is that of a no-break space.
        writeUtf8("n.fa", ">" + space + "voil\u00E0" + space + "a phage\n" + BASES + space + "\n");
        String name = "voil\303\240";
        assertThat(caudex("locate %n.fa %n.fa").lines()).containsExactly(name + "\t0\t40\t" + name + "\t0\t+");
        assertThat(caudex("compare %n.fa %n.fa").out()).startsWith(name + "\t40\t0\t40\t+\t" + name + "\t");
    }

    @Test
    void aNoBreakSpaceOfLatin1EndsAName() {
        write("n.fa", ">g\351\240phage\n" + BASES);
        assertThat(caudex("locate %n.fa -p " + BASES).out()).startsWith("g\351\t");
    }

    @Test
    void queriesOfOneNameDrawAWarning() {
        write("p", "a\tTTGACC\na\tAGTAAG\n");
        assertThat(caudex("locate %g.fa %p").err()).containsOnlyOnce("'a' has the same name");
        write("p", "TTGACC\nTTGACC\n");
        assertThat(caudex("locate -q %g.fa %p").err()).isEmpty();
    }

    @Test
    void phred64IsConvertedOrDrawsAWarning() {
        write("old.fq", "@r\nTTGACC\n+\nhh^B@;\n");
        write("new.fq", "@r\nTTGACC\n+\nII?#!!\n");
        write("hifi.fq", "@r\nTTGACC\n+\n~~~h~~\n");
        String locate = "locate -q --format sam %g.fa ";
        Outcome today = caudex(locate + "%new.fq");
        assertThat(caudex(locate + "%old.fq --phred64").out()).isEqualTo(today.out());
        assertThat(caudex(locate + "%old.fq").err()).contains("warning", "--phred64");
        assertThat(today.err() + caudex(locate + "%hifi.fq").err()).isEmpty();
        caudex(locate + "%new.fq --phred64").assertFails(1, "leave out --phred64");
    }
}
