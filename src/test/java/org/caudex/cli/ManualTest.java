package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the {@linkplain ManualExample examples} of the README and the docs, and compares what they print with what the
 * pages show. The examples of a page run in order, in one folder.
 */
class ManualTest extends CommandTest {
    /** The argument after one of these options names an output. */
    private static final Pattern OUTPUT_OPTION =
            Pattern.compile("-[oO]|--(vcf|events|callable|placements|plot|html|json|multiqc"
                    + "|matrix|distances|pairs|clusters|tree|hits|matched|blocks|prefix)");

    /** These programs are not on every machine. */
    private static final List<String> PEERS = List.of("bcftools", "show-coords", "dnadiff", "FastTree");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesPrintWhatThePageShows(Path page) throws IOException {
        Files.createSymbolicLink(folder.resolve("test-data"), Shell.ROOT.resolve("test-data"));
        for (ManualExample example : ManualExample.allIn(Files.readString(page))) {
            StringBuilder printed = new StringBuilder();
            for (String command : example.commands()) {
                printed.append(outputOf(command));
            }
            String shown = example.shown();
            if (shown != null) {
                assertThat(withoutTimes(printed.toString().replace(folder + "/", "")))
                        .as("%s: %s", page, example.commands())
                        .isEqualTo(withoutTimes(shown));
            }
        }
        Files.delete(folder.resolve("test-data"));
    }

    @Test
    void everyCommandHasAnExampleWithItsOutputOutsideTheCookbook() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            if (page.startsWith("docs") && !page.endsWith("cookbook.md")) {
                ManualExample.allIn(Files.readString(page)).stream()
                        .filter(example ->
                                example.shown() != null && !example.shown().isEmpty())
                        .flatMap(example -> example.commands().stream())
                        .forEach(command -> commands.add(command.replaceFirst("^caudex (\\S+) .*", "$1")));
            }
        }
        assertThat(commands).containsAll(Main.COMMANDS);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        Pattern localLink = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
        String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
        for (MatchResult link : localLink.matcher(prose).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String withoutTimes(String output) {
        return output.replaceAll("\\(\\d+\\.\\d\\d s\\)", "(time)");
    }

    /** Returns what a terminal would show. Caudex runs in this JVM, and bash runs any pipe or redirection after it. */
    private String outputOf(String command) {
        if (!command.startsWith("caudex ")) {
            PEERS.stream().filter(command::startsWith).forEach(Shell::require);
            return outputOfBash(command);
        }
        String call = command.replaceFirst(" [|>].*", "");
        String rest = command.substring(call.length());
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        ByteArrayOutputStream out = rest.isEmpty() ? terminal : new ByteArrayOutputStream();
        PrintStream err = new PrintStream(terminal, true, StandardCharsets.UTF_8);
        int exit = Main.run(new Console(InputStream.nullInputStream(), out, err, false), argumentsOf(call));
        String printed = terminal.toString(StandardCharsets.UTF_8);
        assertThat(exit).as("exit code of %s, with %s", command, printed).isZero();
        if (rest.isEmpty()) {
            return printed;
        }
        write(".piped", out.toByteArray());
        return printed + outputOfBash("cat .piped" + rest);
    }

    /** Without pipefail, as in a user's shell, a pipe may end in {@code head}. */
    private String outputOfBash(String command) {
        Outcome outcome = shell("set +o pipefail; exec 2>&1; " + command);
        assertThat(outcome.exit()).as("exit code of %s", command).isZero();
        return outcome.out();
    }

    /**
     * Lets bash expand the quotes and patterns. This JVM cannot change its working folder, so the files that the
     * examples write get the test's folder in front of their names.
     */
    private String[] argumentsOf(String call) {
        String[] words =
                shell(call.replaceFirst("caudex", "printf '%s\\\\n'")).lines().toArray(String[]::new);
        for (int i = 1; i < words.length; i++) {
            Path file = folder.resolve(words[i]);
            boolean written = Files.exists(file) && !words[i].startsWith("test-data/");
            if (written || OUTPUT_OPTION.matcher(words[i - 1]).matches()) {
                words[i] = file.toString();
            }
        }
        return words;
    }
}
