package org.separatrix.exporter.tables.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.typeset.Plain;

/** Writes the report's first data set, or else its first table, as CSV with numbers at full precision. */
@Component(service = Exporter.class)
public final class CsvExporter extends FileFormat {
    public CsvExporter() {
        super("csv", "text/csv", "The main table, for spreadsheets and scripts");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Block.DataSet data = Blocks.all(result.report(), Block.DataSet.class).stream()
                .findFirst()
                .orElseGet(() -> firstTable(result));
        Writer csv = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        row(data.columns(), csv);
        for (List<?> row : data.rows()) {
            row(row, csv);
        }
        csv.flush();
    }

    private static Block.DataSet firstTable(Result result) {
        Block.Table table = Blocks.all(result.report(), Block.Table.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("this result has no table; write it to a .json or .html file"));
        return new Block.DataSet(table.header().stream().map(Plain::of).toList(), table.rows());
    }

    private static void row(List<?> cells, Writer csv) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            csv.append(i == 0 ? "" : ",").append(cell(cells.get(i)));
        }
        csv.write('\n');
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Text text) {
            boolean number = text.parts().size() == 1 && text.parts().get(0) instanceof Number;
            return cell(number ? text.parts().get(0) : Plain.of(text));
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value == null ? "" : Plain.printable(value.toString());
        if (!text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0) {
            // A spreadsheet would run this cell as a formula.
            text = "'" + text;
        }
        boolean quoted = text.contains(",") || text.contains("\"") || text.contains(";");
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
