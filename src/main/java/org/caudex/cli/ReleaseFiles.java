package org.caudex.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caudex.support.Version;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the shell completion and the manual pages of a release from the commands' own help. The build runs it. */
public final class ReleaseFiles {
    private ReleaseFiles() {}

    /** Takes the folder that is to become {@code share}. */
    public static void main(String[] args) throws IOException {
        CommandLine parser = Main.parser(Main.COMMANDS);
        Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
        Files.writeString(completions.resolve("caudex"), AutoComplete.bash("caudex", parser));
        Path pages = Files.createDirectories(Path.of(args[0], "man", "man1"));
        Files.writeString(pages.resolve("caudex.1"), page("caudex", parser));
        for (Map.Entry<String, CommandLine> command : parser.getSubcommands().entrySet()) {
            String name = "caudex-" + command.getKey();
            Files.writeString(pages.resolve(name + ".1"), page(name, command.getValue()));
        }
    }

    private static String page(String name, CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        StringBuilder page = new StringBuilder(
                ".TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" \"Caudex " + Version.number() + "\"\n");
        page.append(".SH NAME\n" + name + " \\- " + roff(spec.usageMessage().description()));
        page.append(".SH SYNOPSIS\n"
                + roff(new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                        .synopsis(0)));
        page.append(".SH OPTIONS\n");
        spec.positionalParameters().forEach(parameter -> item(page, parameter.paramLabel(), parameter.description()));
        spec.options().stream()
                .filter(option -> !option.hidden())
                .sorted(Comparator.comparingInt(CommandLine.Model.OptionSpec::order))
                .forEach(option -> item(
                        page,
                        String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                        option.description()));
        if (command.getSubcommands().isEmpty()) {
            page.append(".SH EXAMPLE\n" + roff(spec.usageMessage().footer()[0].replace(Subcommand.EXAMPLE, "")));
        } else {
            page.append(".SH COMMANDS\n");
            command.getSubcommands()
                    .forEach((key, sub) -> item(
                            page,
                            "caudex-" + key + "(1)",
                            sub.getCommandSpec().usageMessage().description()));
        }
        return page.toString();
    }

    private static void item(StringBuilder page, String label, String[] description) {
        page.append(".TP\n\\fB" + roff(label).strip() + "\\fR\n" + roff(description));
    }

    private static String roff(String... lines) {
        return Stream.of(lines)
                .map(line -> "\\&" + line.strip().replace("\\", "\\e").replace("-", "\\-") + "\n")
                .collect(Collectors.joining(".br\n"));
    }
}
