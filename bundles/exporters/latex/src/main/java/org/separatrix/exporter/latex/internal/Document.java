package org.separatrix.exporter.latex.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.PictureNames;
import org.separatrix.drawing.typeset.Box;
import org.separatrix.drawing.typeset.Typesetter;

/** The blocks of a report as LaTeX. Figures stay where the report has them: they do not float. */
final class Document {
    private static final List<String> HEADINGS = List.of("section", "subsection", "subsubsection");

    /** The characters of mathematics that fit on a line, and those of them left for a formula's other side. */
    private static final int LINE = 84;

    private static final int NARROWEST_LINE = 40;

    private final StringBuilder tex = new StringBuilder();
    private int figures;
    private boolean afterParagraph;

    private Document() {}

    static String of(Result result) {
        Document document = new Document();
        for (String warning : result.warnings()) {
            document.tex.append("\\textbf{Warning.} " + Characters.text(warning) + "\n\n");
        }
        document.blocks(PictureNames.distinct(result.report()), 0);
        return document.tex.toString();
    }

    private void blocks(List<Block> blocks, int level) {
        for (Block block : blocks) {
            block(block, level);
            afterParagraph = block instanceof Block.Paragraph;
        }
    }

    private void block(Block block, int level) {
        if (block instanceof Block.Section section) {
            String command = HEADINGS.get(Math.min(level, HEADINGS.size() - 1));
            tex.append("\\" + command + "[]{" + LatexMath.text(section.heading()) + "}\n\n");
            afterParagraph = false;
            blocks(section.blocks(), level + 1);
        } else if (block instanceof Block.Paragraph paragraph) {
            tex.append(LatexMath.text(paragraph.text())).append("\n\n");
        } else if (block instanceof Block.Items items && !items.items().isEmpty()) {
            tex.append("\\begin{itemize}\\setlength{\\parskip}{0pt}\n");
            items.items().forEach(item -> tex.append("\\item{} " + LatexMath.text(item) + "\n"));
            tex.append("\\end{itemize}\n\n");
        } else if (block instanceof Block.Verbatim verbatim) {
            verbatim(verbatim.text());
        } else if (block instanceof Block.Equations equations) {
            equations(equations.lines());
        } else if (block instanceof Block.Matrix matrix) {
            matrix(matrix);
        } else if (block instanceof Block.Table table) {
            tex.append(Tables.of(table));
        } else if (block instanceof Block.Picture picture) {
            picture(picture, level > 1 ? 0.6 : 0.72);
        } else if (block instanceof Block.Panel panel) {
            panel(panel);
        } else if (block instanceof Block.Explorer explorer) {
            picture(explorer.map(), 0.85);
            tex.append(Tables.of(Blocks.table(explorer)));
            explorer.entries().forEach(entry -> block(Blocks.section(explorer, entry), level + 1));
        }
    }

    /** The verbatim environment would let a user's text end it, so the characters are escaped one by one. */
    private void verbatim(String text) {
        tex.append("\\begin{quote}\\small\\ttfamily\\raggedright\\setlength{\\parskip}{0pt}\n");
        text.lines().forEach(line -> tex.append("\\mbox{}" + Characters.typed(line) + "\\par\n"));
        tex.append("\\end{quote}\n\n");
    }

    private void equations(List<Block.Equation> equations) {
        if (equations.isEmpty()) {
            return;
        }
        int widest = equations.stream()
                .mapToInt(equation -> Typesetter.of(equation.left()).width())
                .max()
                .orElse(0);
        boolean aligned = LINE - widest >= NARROWEST_LINE;
        String body = equations.stream()
                .map(equation -> aligned
                        ? LatexMath.of(Typesetter.of(equation.left())) + " &= " + side(equation, false, LINE - widest)
                        : "& " + side(equation, true, LINE) + " = " + side(equation, false, LINE))
                .collect(Collectors.joining(" \\\\\n{}"));
        // After an empty line the display would begin a paragraph of its own, with a blank first line.
        if (afterParagraph) {
            tex.setLength(tex.length() - 1);
        }
        tex.append("\\begin{align*}\n").append(body).append("\n\\end{align*}\n\n");
    }

    private static String side(Block.Equation equation, boolean left, int width) {
        List<Box> lines = Typesetter.lines(left ? equation.left() : equation.right(), width);
        return lines.stream()
                .map(line -> line.width() <= width
                        ? LatexMath.of(line)
                        : "\\fit[0.8\\linewidth]{$\\displaystyle " + LatexMath.of(line) + "$}")
                .collect(Collectors.joining(" \\\\\n&\\qquad{}"));
    }

    private void matrix(Block.Matrix matrix) {
        int columns = matrix.rows().stream().mapToInt(List::size).max().orElse(1);
        String body = matrix.rows().stream()
                .map(row -> row.stream()
                        .map(entry -> "\\displaystyle " + LatexMath.of(Typesetter.of(entry)))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\[1.5ex]\n"));
        tex.append("\\begin{center}\\fit{").append(LatexMath.text(matrix.name()));
        tex.append(" $= \\left(\\begin{array}{*{" + columns + "}{c}}\n" + body);
        tex.append("\n\\end{array}\\right)$}\\end{center}\n\n");
    }

    private void picture(Block.Picture picture, double width) {
        tex.append("\\begin{center}\\begin{minipage}{\\linewidth}\\centering\n");
        tex.append(String.format(Locale.ROOT, "\\plot{%.2f}{%s}\\par\n", width, picture.name()));
        tex.append(caption(picture.caption())).append("\\end{minipage}\\end{center}\n\n");
    }

    private String caption(Text caption) {
        return "\\smallskip{\\small\\textbf{Figure " + ++figures + ".} " + LatexMath.text(caption) + "\\par}\n";
    }

    private void panel(Block.Panel panel) {
        tex.append("\\begin{center}\n");
        for (Block.Picture picture : panel.pictures()) {
            tex.append("\\begin{minipage}[t]{0.48\\linewidth}\\vspace{0pt}\\centering");
            tex.append("\\plot{1}{" + picture.name() + "}\\par\n");
            tex.append("{\\small " + LatexMath.text(picture.caption()) + "\\par}\\medskip\\end{minipage}\n");
        }
        tex.append("\\par\\nopagebreak").append(caption(panel.caption())).append("\\end{center}\n\n");
    }
}
