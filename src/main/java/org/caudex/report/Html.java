package org.caudex.report;

import java.util.List;
import org.caudex.io.text.Json;
import org.caudex.io.text.TextBuffer;
import org.caudex.support.Quantities;
import org.caudex.support.Resources;

/** Builds a self-contained report page that may not use the network. Every text that it is given is escaped. */
final class Html {
    private final TextBuffer out;

    Html(TextBuffer out, String title, String subtitle) {
        this.out = out;
        out.put("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                """);
        element("title", title);
        out.put("<style>\n" + Resources.text("report/report.css") + "</style>\n");
        element("h1", title);
        note(subtitle);
    }

    /** Escapes text for HTML and XML. Control characters become '?', since XML has no way to write them. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", "?");
    }

    void element(String tag, String text) {
        out.put("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }

    void note(String text) {
        out.put("<p class=\"note\">" + escape(text) + "</p>\n");
    }

    void warning(String text) {
        out.put("<p class=\"warning\"><b>Warning:</b> " + escape(text) + "</p>\n");
    }

    /** Writes a row of headline figures. The arguments are each figure and then its label. */
    void figures(String... figuresAndLabels) {
        out.put("<div class=\"figures\">\n");
        for (int i = 0; i < figuresAndLabels.length; i += 2) {
            out.put("<div><b>" + escape(figuresAndLabels[i]) + "</b>" + escape(figuresAndLabels[i + 1]) + "</div>\n");
        }
        out.put("</div>\n");
    }

    /** Writes a table whose first row is the header. Columns past the first {@code textColumns} hold numbers. */
    void table(List<List<String>> rows, int textColumns) {
        out.put("<table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            out.put("<tr>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                out.put("<" + tag + (column < textColumns ? ">" : " class=\"number\">"));
                out.put(escape(rows.get(row).get(column)) + "</" + tag + ">");
            }
            out.put("</tr>\n");
        }
        out.put("</table>\n");
    }

    /** Writes a labelled bar in two parts, each given as a share of the full width. */
    void bar(String label, double first, double second, String value) {
        out.put("<div class=\"bar\"><span title=\"" + escape(label) + "\">" + escape(label)
                + "</span><span><i style=\"width:"
                + Quantities.percent(first) + "\"></i><i style=\"width:" + Quantities.percent(second)
                + "\"></i></span><span>"
                + escape(value) + "</span></div>\n");
    }

    /** Writes markup without escaping it, so it must hold no text from users. */
    void markup(String html) {
        out.put(html);
    }

    /**
     * Adds the script NAME.js after its data, which has the id NAME-data. Each '<' in the data is escaped, so that no
     * user's text can close the element.
     */
    void script(String name, Json.Fields data) {
        out.put("<script type=\"application/json\" id=\"" + name + "-data\">");
        out.put(Json.compactObject(data).replace("<", "\\u003c"));
        out.put("</script>\n<script>\n" + Resources.text("report/" + name + ".js") + "</script>\n");
    }

    void finish(String version) {
        element("footer", "Made by Caudex " + version);
        out.put("</html>\n");
    }
}
