package org.caudex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The commands by job, in the order in which {@code caudex --help} lists them: the everyday ones first. */
enum CommandGroup {
    GENOMES("Compare genomes", "align", "core", "ani", "compare"),
    READS("Remove host reads, vectors and other contamination", "screen", "split", "merge"),
    SEARCH("Search a genome", "locate", "repeats"),
    INDEXES("Index a large reference once", "index", "info"),
    MUMMER("Run in place of MUMmer", "nucmer", "delta-filter", "mummer"),
    STRINGS("String tools, for DNA, protein or text", "common", "rotate", "stats", "lz", "lce", "suffixes", "tree");

    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // List.of returns an immutable list.
    private final List<String> commands;

    CommandGroup(String heading, String... commands) {
        this.heading = heading;
        this.commands = List.of(commands);
    }

    static List<String> allCommands() {
        List<String> names = new ArrayList<>();
        for (CommandGroup group : values()) {
            names.addAll(group.commands);
        }
        return List.copyOf(names);
    }

    /** Returns each group's heading, followed by a line for each of its commands. The parser must know them all. */
    static String describe(CommandLine parser) {
        StringBuilder text = new StringBuilder();
        for (CommandGroup group : values()) {
            text.append("\n").append(group.heading).append(":\n");
            for (String name : group.commands) {
                CommandSpec command = Objects.requireNonNull(
                                parser.getSubcommands().get(name))
                        .getCommandSpec();
                text.append("  %-14s".formatted(name))
                        .append(command.usageMessage().description()[0])
                        .append("\n");
            }
        }
        return text.toString();
    }
}
