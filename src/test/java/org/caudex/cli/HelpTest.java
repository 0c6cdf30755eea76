package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caudex.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest extends CommandTest {
    static List<String> commands() {
        return Main.COMMANDS;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theHelpOfEachCommandEndsWithAnExampleThatRuns(String command) {
        String help = caudex(command + " --help").out();
        assertThat(help).contains("--threads").doesNotContain("${", "null");
        assertThat(exampleThatEnds(help)).startsWith(command + " ");
        runExampleOf(help);
    }

    @Test
    void theOverviewListsEveryCommandOnceUnderItsJob() {
        String help = caudex("--help").out();
        assertThat(help).contains("\n\nCompare genomes:\n  align ", "\n\nRun in place of MUMmer:\n  nucmer ");
        assertThat(help.lines().filter(line -> line.matches("  [a-z-]+  +[A-Z].*")))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(Main.COMMANDS);
        assertThat(help.lines()).allMatch(line -> line.length() <= 100);
        runExampleOf(help);
    }

    /** Returns the example's arguments, and fails if anything follows its line. */
    private static String exampleThatEnds(String help) {
        assertThat(help).matches("(?s).*\n\nExample:\n  caudex [^\n]+\n");
        return help.substring(help.lastIndexOf("  caudex ") + "  caudex ".length());
    }

    private void runExampleOf(String help) {
        Outcome outcome = caudex(exampleThatEnds(help).replaceAll("( -[oO]| --html) ", "$1 %"));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
    }

    @Test
    void versionHasThreeNumbers() {
        assertThat(caudex("--version").out()).matches("caudex \\d+\\.\\d+\\.\\d+\n");
    }
}
