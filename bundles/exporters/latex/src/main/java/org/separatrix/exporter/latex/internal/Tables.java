package org.separatrix.exporter.latex.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Typesetter;

/** A table that may run over pages. If its natural width exceeds the line, the wide columns wrap. */
final class Tables {
    /** Characters on a line of small type, and the part of them that the space between two columns takes. */
    private static final double LINE = 104;

    private static final double GUTTER = 2.2;

    /** Mathematics is spaced more widely than words. */
    private static final double MATH_WIDTH = 1.2;

    /** A table of up to about so many lines stays on one page. */
    private static final int MOST_UNBROKEN_LINES = 24;

    private Tables() {}

    static String of(Block.Table table) {
        List<List<Text>> rows = new ArrayList<>(table.rows());
        rows.add(table.header());
        int count = rows.stream().mapToInt(List::size).max().orElse(0);
        if (count == 0) {
            return "";
        }
        double[] widths = new double[count];
        for (List<Text> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        String caption = table.caption().parts().isEmpty()
                ? ""
                : "\\textit{" + LatexMath.text(table.caption()) + "}\\par\\nopagebreak\\smallskip\n";
        String body = "{" + columns(widths) + "}\n\\hline\n" + row(table.header()) + "\\hline\n"
                + table.rows().stream().map(Tables::row).collect(Collectors.joining()) + "\\hline\n";
        String type = "\\small\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.45}\n";
        double lines = rows.stream()
                .mapToDouble(row -> 1 + row.stream().mapToDouble(Tables::width).sum() / LINE)
                .sum();
        // A long table is one chunk with no repeated head, or its columns would line up only in a second run.
        return lines <= MOST_UNBROKEN_LINES
                ? "\\begin{minipage}{\\linewidth}" + caption + type + "\\fit{\\begin{tabular}" + body
                        + "\\end{tabular}}\\end{minipage}\\smallskip\n\n"
                : caption + "{" + type + "\\setcounter{LTchunksize}{1000}\\begin{longtable}[l]" + body
                        + "\\end{longtable}}\n\n";
    }

    private static double width(Text cell) {
        return cell.parts().stream()
                .mapToDouble(part -> part instanceof String words
                        ? words.length()
                        : MATH_WIDTH * Typesetter.of(part).width())
                .sum();
    }

    /** Columns narrower than some limit keep their width; the limit is the largest that lets the table fit. */
    private static String columns(double[] widths) {
        double room = Math.max(widths.length, LINE - GUTTER * widths.length);
        double[] sorted = widths.clone();
        Arrays.sort(sorted);
        int kept = 0;
        while (kept < sorted.length && sorted[kept] * (sorted.length - kept) <= room) {
            room -= sorted[kept++];
        }
        double limit = kept == sorted.length ? Double.POSITIVE_INFINITY : room / (sorted.length - kept);
        String wrapped = String.format(Locale.ROOT, ">{\\raggedright\\arraybackslash}p{%.3f\\linewidth}", limit / LINE);
        return IntStream.range(0, widths.length)
                .mapToObj(i -> widths[i] <= limit ? "l" : wrapped)
                .collect(Collectors.joining());
    }

    /** The empty group keeps a bracket or a star in the first cell from being read as part of the line break. */
    private static String row(List<Text> cells) {
        return cells.stream().map(LatexMath::text).collect(Collectors.joining(" & ", "{}", " \\\\\n"));
    }
}
