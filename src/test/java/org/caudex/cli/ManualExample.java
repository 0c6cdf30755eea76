package org.caudex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Commands from a page of the manual, and what the page says that they print. A page can show them in two ways:
 *
 * <ul>
 *   <li>In a {@code console} block, each command follows {@code $}, and the lines below it are its output.
 *   <li>A {@code sh} block that names test-data holds only commands. A {@code text} block right after it is their
 *       output. Without one, {@code shown} is null, and the commands only have to succeed.
 * </ul>
 */
record ManualExample(List<String> commands, @Nullable String shown) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(console|sh)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?");
    private static final Pattern COMMAND_AND_OUTPUT = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");

    static List<ManualExample> allIn(String page) {
        List<ManualExample> examples = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            String body = block.group(2).replaceAll("\\\\\n *", "");
            if (block.group(1).equals("console")) {
                COMMAND_AND_OUTPUT
                        .matcher(body)
                        .results()
                        .forEach(call -> examples.add(new ManualExample(List.of(call.group(1)), call.group(2))));
            } else if (body.contains("test-data/")) {
                examples.add(new ManualExample(
                        body.replace("scripts/caudex", "caudex").lines().toList(), block.group(3)));
            }
        }
        return examples;
    }
}
