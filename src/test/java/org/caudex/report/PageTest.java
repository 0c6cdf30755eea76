package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Timeout;

/** The base of the tests that look at the plots and pages in the test's folder. */
@Timeout(300)
public abstract class PageTest extends CommandTest {
    protected static final String MARKUP = "</script><img/src=x/onerror=document.title='hacked'>&amp;\"";

    // These place the square of a dot plot in its picture, in points.
    private static final int PLOT_LEFT = 80;
    private static final int PLOT_BOTTOM = 760;
    private static final int PLOT_SIDE = 720;

    private static final int PIXELS_PER_POINT = 2;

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

    /** Parses an SVG file, and returns its text. */
    protected String wordsOf(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(svg).toFile())
                .getDocumentElement()
                .getTextContent();
    }

    /** Returns the colour of a PNG dot plot at shares of its two axes, which start at the lower left. */
    protected int colourAt(String png, double x, double y) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(png).toFile());
        int column = (int) (PIXELS_PER_POINT * (PLOT_LEFT + x * PLOT_SIDE));
        int row = (int) (PIXELS_PER_POINT * (PLOT_BOTTOM - y * PLOT_SIDE));
        return image.getRGB(column, row) & 0xFFFFFF;
    }
}
