package org.caudex.cli;

import java.util.function.Consumer;
import org.caudex.io.text.TextBuffer;
import org.caudex.report.DotPlot;
import org.caudex.report.PlotPainter;
import org.caudex.report.Unmatched;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that draw a dot plot, as a picture or in a page. */
public final class PlotOptions {
    @Option(names = "--plot", paramLabel = "FILE", description = "Draw a dot plot, as .svg or .png.")
    @Nullable
    String plot;

    @Option(
            names = "--plot-unmatched",
            paramLabel = "show|hide",
            description = "Whether records without a match take room in the plot." + Subcommand.DEFAULT)
    Unmatched unmatched;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report page with a dot plot that zooms.")
    @Nullable
    String html;

    private @Nullable TextBuffer picture;
    private @Nullable TextBuffer page;

    public PlotOptions(Unmatched byDefault) {
        unmatched = byDefault;
    }

    public Unmatched unmatched() {
        return unmatched;
    }

    public boolean wanted() {
        return plot != null || html != null;
    }

    public boolean wantPage() {
        return html != null;
    }

    private boolean plotsPng() {
        return plot != null && FileNames.extensionOf(plot).equals("png");
    }

    public void declare(Arguments arguments) {
        arguments.writes(plot);
        arguments.writes(html);
        arguments.require(
                plot == null || FileNames.extensionOf(plot).matches("svg|png|"),
                "--plot must name a .svg or .png file");
    }

    /** Opens the files before the work, so that a bad name or a lack of fonts fails at once. */
    public void open(Invocation invocation) {
        if (plotsPng()) {
            PlotPainter.requirePngSupport();
        }
        picture = plot == null ? null : invocation.text(plot);
        page = html == null ? null : invocation.text(html);
    }

    /** Paints the picture and calls the writer of the page, each if it is wanted. */
    public void write(DotPlot dots, Consumer<TextBuffer> pageWriter) {
        if (picture != null) {
            PlotPainter.paint(dots, picture, plotsPng());
        }
        if (page != null) {
            pageWriter.accept(page);
        }
    }
}
