package org.separatrix.exporter.tables.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.typeset.Plain;

/** Writes a report as plain text for a terminal. Figures are named, not drawn. */
@Component(service = Exporter.class)
public final class TextExporter extends FileFormat {
    private static final int WIDTH = 100;

    public TextExporter() {
        super("txt", "text/plain", "The report as plain text");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        List<String> lines = new ArrayList<>();
        heading(Plain.printable(result.title()), "=", lines);
        blocks(result.report(), lines);
        List<String> figures = new ArrayList<>();
        for (Block.Picture picture : Blocks.all(result.report(), Block.Picture.class)) {
            figures.add(picture.name());
        }
        if (!figures.isEmpty()) {
            hang("Figures: ", String.join(", ", figures) + ". Add --out FILE.html to see them.", lines);
            lines.add("");
        }
        for (String warning : result.warnings()) {
            hang("Warning: ", Plain.printable(warning), lines);
        }
        out.write(String.join("\n", lines).stripTrailing().concat("\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void blocks(List<Block> blocks, List<String> lines) {
        for (Block block : blocks) {
            int before = lines.size();
            block(block, lines);
            if (lines.size() > before && !lines.get(lines.size() - 1).isEmpty()) {
                lines.add("");
            }
        }
    }

    private static void block(Block block, List<String> lines) {
        if (block instanceof Block.Section section) {
            List<String> body = new ArrayList<>();
            blocks(section.blocks(), body);
            if (!body.isEmpty()) {
                heading(Plain.of(section.heading()), "-", lines);
                lines.addAll(body);
            }
        } else if (block instanceof Block.Paragraph paragraph) {
            hang("", Plain.of(paragraph.text()), lines);
        } else if (block instanceof Block.Items items) {
            items.items().forEach(item -> hang("  - ", Plain.of(item), lines));
        } else if (block instanceof Block.Verbatim verbatim) {
            verbatim.text().lines().forEach(line -> lines.add("    " + Plain.printable(line)));
        } else if (block instanceof Block.Equations equations) {
            equations(equations.lines(), lines);
        } else if (block instanceof Block.Matrix matrix) {
            matrix(matrix, lines);
        } else if (block instanceof Block.Table table) {
            table(table, lines);
        } else if (block instanceof Block.Explorer explorer) {
            table(Blocks.table(explorer), lines);
        }
    }

    private static void heading(String text, String rule, List<String> lines) {
        lines.add(text);
        lines.add(rule.repeat(Math.min(WIDTH, text.length())));
        lines.add("");
    }

    private static void equations(List<Block.Equation> equations, List<String> lines) {
        int width = 0;
        for (Block.Equation equation : equations) {
            width = Math.max(width, equation.left().toString().length());
        }
        width = Math.min(width, WIDTH / 4);
        for (Block.Equation equation : equations) {
            String left = Plain.of(Text.of(equation.left()));
            String right = Plain.of(Text.of(equation.right()));
            if (left.length() > width) {
                hang("  ", left + " = " + right, lines);
            } else {
                hang("  " + " ".repeat(width - left.length()) + left + " = ", right, lines);
            }
        }
    }

    private static void matrix(Block.Matrix matrix, List<String> lines) {
        List<List<String>> rows = new ArrayList<>();
        for (List<Expr> row : matrix.rows()) {
            rows.add(cells(Block.row(row.toArray())));
        }
        lines.add("  " + Plain.of(matrix.name()) + " =");
        List<String> body = Columns.align(rows, false);
        int width = body.stream().mapToInt(String::length).max().orElse(0);
        body.forEach(line -> lines.add("    [ " + line + " ".repeat(width - line.length()) + " ]"));
    }

    private static void table(Block.Table table, List<String> lines) {
        hang("", Plain.of(table.caption()), lines);
        List<List<String>> rows = new ArrayList<>();
        rows.add(cells(table.header()));
        for (List<Text> row : table.rows()) {
            rows.add(cells(row));
        }
        for (String line : Columns.align(rows, true)) {
            lines.add("  " + line);
        }
    }

    private static List<String> cells(List<Text> row) {
        List<String> cells = new ArrayList<>();
        for (Text cell : row) {
            cells.add(Plain.of(cell));
        }
        return cells;
    }

    private static void hang(String prefix, String text, List<String> lines) {
        String margin = prefix;
        for (String line : Columns.wrap(text, WIDTH - prefix.length())) {
            lines.add(margin + line);
            margin = " ".repeat(prefix.length());
        }
    }
}
