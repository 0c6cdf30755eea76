package org.caudex.cli.strings;

import static org.assertj.core.api.Assertions.assertThat;

import org.caudex.cli.CommandTest;
import org.caudex.testing.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotateCommandTest extends CommandTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "c circular=false",
                "c [topology=linear] x",
                "c len=4 suggestCircular=no",
                "c Circular=N",
                "ptg000001l"
            })
    void linearRecordsStayAsTheyAreUnlessAllAreAskedFor(String header) {
        write("g.fa", ">" + header + "\nTTCA\n>ptg000002c circular=true nonlinear\nTTCA\n");
        Outcome outcome = caudex("rotate %g.fa --dedupe");
        assertThat(outcome.lines()).hasSize(4).startsWith(">" + header, "TTCA").endsWith("AATG");
        assertThat(outcome.err()).contains("1 record marked as linear", "--all");
        assertThat(caudex("rotate %g.fa --dedupe --all").lines()).hasSize(2).endsWith("AATG");
    }
}
