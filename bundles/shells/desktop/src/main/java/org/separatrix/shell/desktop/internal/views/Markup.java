package org.separatrix.shell.desktop.internal.views;

import java.util.List;
import javax.swing.JEditorPane;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.typeset.Plain;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** A report in the old HTML that Swing shows, with formulas set on one line. Figures are left out. */
final class Markup {
    /** Swing lays a page out on the event thread, so a long one is cut. */
    private static final int MOST_CHARACTERS = 150_000;

    private final StringBuilder html = new StringBuilder("<html><body>");

    private Markup() {}

    static String of(Result result) {
        Markup markup = new Markup();
        result.warnings().forEach(warning -> markup.element("p", Text.of("Warning: ", warning)));
        result.report().forEach(markup::block);
        return markup.html + (markup.isFull() ? "<p><b>Export the result to read the rest.</b></p>" : "");
    }

    private boolean isFull() {
        return html.length() > MOST_CHARACTERS;
    }

    private void block(Block block) {
        if (isFull()) {
            return;
        }
        if (block instanceof Block.Section section) {
            element("h4", section.heading());
            section.blocks().forEach(this::block);
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", paragraph.text());
        } else if (block instanceof Block.Items items) {
            items.items().forEach(item -> element("p", Text.of("• ", item)));
        } else if (block instanceof Block.Verbatim verbatim) {
            verbatim.text().lines().forEach(line -> element("div", Text.of(line)));
        } else if (block instanceof Block.Equations equations) {
            table(
                    List.of(),
                    equations.lines().stream()
                            .map(line -> Block.row(line.left(), "=", line.right()))
                            .toList());
        } else if (block instanceof Block.Matrix matrix) {
            element("p", Text.of(matrix.name(), " ="));
            table(
                    List.of(),
                    matrix.rows().stream().map(row -> Block.row(row.toArray())).toList());
        } else if (block instanceof Block.Table table) {
            element("p", table.caption());
            table(table.header(), table.rows());
        } else if (block instanceof Block.Explorer explorer) {
            block(Blocks.table(explorer));
        }
    }

    private void table(List<Text> header, List<List<Text>> rows) {
        html.append("<table cellspacing=0 cellpadding=3><tr>");
        header.forEach(cell -> element("th", cell));
        for (List<Text> row : rows) {
            if (!isFull()) {
                html.append("<tr valign=top>");
                row.forEach(cell -> element("td", cell));
            }
        }
        html.append("</table>");
    }

    private void element(String tag, Text text) {
        html.append('<').append(tag).append(" align=left>");
        for (Lettering.Run run : Lettering.of(text, 1).runs()) {
            String words = run.italic() ? "<i>" + Plain.xml(run.text()) + "</i>" : Plain.xml(run.text());
            String script = run.rise() > 0 ? "sup>" : "sub>";
            html.append(run.rise() == 0 ? words : "<small><" + script + words + "</" + script + "</small>");
        }
        html.append("</").append(tag).append('>');
    }

    /** A pane for such text. */
    static JEditorPane pane(String name) {
        JEditorPane pane = Widgets.named(name, new JEditorPane("text/html", ""));
        pane.setEditable(false);
        pane.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        return pane;
    }
}
