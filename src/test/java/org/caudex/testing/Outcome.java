package org.caudex.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** How a command ended. */
public record Outcome(int exit, byte[] bytes, String err) {
    /** Requires that the run succeeded, and returns its standard output with one byte in each char. */
    public String out() {
        assertThat(exit).as("exit code, with " + err).isZero();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public List<String> lines() {
        return out().lines().toList();
    }

    /** Returns the lines of output without a table's header. */
    public List<String> rows() {
        return out().lines().filter(line -> !line.startsWith("#")).toList();
    }

    public void assertFails(int code, String... phrases) {
        assertThat(exit).as("exit code, with " + err).isEqualTo(code);
        assertThat(err.lines().filter(line -> !line.startsWith("caudex: warning: ")))
                .singleElement()
                .asString()
                .startsWith("caudex: error: ")
                .doesNotContain("internal error")
                .contains(phrases);
    }
}
