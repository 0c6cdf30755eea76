package org.caudex;

import static org.assertj.core.api.Assertions.assertThat;

import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

class ShellScriptsTest {
    @Test
    void passShellcheck() {
        Shell.require("shellcheck");
        String scripts = "$(grep -rlE '^#!.*bash|^# shellcheck shell' .ci scripts src/launcher)";
        Outcome outcome = Shell.run(Shell.ROOT, "shellcheck --external-sources " + scripts);
        assertThat(outcome.bytes()).asString().isEmpty();
        assertThat(outcome.exit()).as(outcome.err()).isZero();
    }
}
