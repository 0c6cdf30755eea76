package org.caudex.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads sizes such as 12g, 500M, 1.5GiB and Nextflow's "12 GB", in powers of 1024. */
public final class MemorySize implements CommandLine.ITypeConverter<Long> {
    private static final String UNITS = "kmgt";

    @Override
    public Long convert(String text) {
        Matcher size = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?").matcher(text.toLowerCase(Locale.ROOT));
        if (!size.matches()) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a size such as 500m or 12g");
        }
        int power = size.group(2) == null ? 0 : UNITS.indexOf(size.group(2)) + 1;
        return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    }
}
