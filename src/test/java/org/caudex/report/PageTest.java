package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Timeout;

/** The base of the tests that have a browser or MultiQC read the reports in the test's folder. */
@Timeout(300)
public abstract class PageTest extends CommandTest {
    protected static final String MARKUP = "</script><img/src=x/onerror=document.title='hacked'>&amp;\"";

    /** Adds a script to the page, runs it in headless Chromium, and returns the script's result. */
    protected String inBrowser(String page, String script) {
        Shell.require("chromium");
        assertThat(read(page)).doesNotContain("http:", "https:");
        write(
                "test.html",
                read(page) + "<script>document.body.textContent = '[[' + (() => { try {" + script
                        + "} catch (failure) { return failure.stack; } })() + ']]'</script>");
        String dom = shell("chromium --headless --disable-gpu --disable-quic --no-first-run"
                        + " --disable-background-networking"
                        + " --disable-component-update --disable-sync $([ $EUID = 0 ] && echo --no-sandbox)"
                        + " --user-data-dir=profile --window-size=1100,1400 --dump-dom"
                        + " \"file://$PWD/test.html\"")
                .out();
        return new String(
                        dom.substring(dom.indexOf("[[") + 2, dom.indexOf("]]")).getBytes(StandardCharsets.ISO_8859_1),
                        StandardCharsets.UTF_8)
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    protected void runMultiqc() {
        Shell.require("multiqc");
        shell("echo 'no_version_check: true' >multiqc_config.yaml; multiqc --quiet .")
                .out();
    }
}
