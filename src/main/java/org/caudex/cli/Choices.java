package org.caudex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** Spells enum constants as users type them: in lower case, with hyphens. */
public final class Choices {
    private Choices() {}

    public static String nameOf(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Makes a command read and show all its enum options this way. */
    static void install(CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
            if (option.type().isEnum()) {
                List<String> names = new ArrayList<>();
                for (Object constant : option.type().getEnumConstants()) {
                    names.add(nameOf((Enum<?>) constant));
                }
                Enum<?> initial = option.getValue();
                spec.remove(option);
                spec.addOption(option.toBuilder()
                        .completionCandidates(names)
                        .converters(new Converter(option.type(), names))
                        .defaultValue(initial == null ? null : nameOf(initial))
                        .build());
            }
        }
    }

    /** A lambda here would keep all of picocli's converters out of the launcher's class archive. */
    private record Converter(Class<?> type, List<String> names) implements CommandLine.ITypeConverter<Object> {
        @Override
        public Object convert(String text) {
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not one of " + String.join(", ", names));
            }
            return type.getEnumConstants()[index];
        }
    }
}
