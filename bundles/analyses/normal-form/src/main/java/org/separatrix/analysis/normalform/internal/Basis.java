package org.separatrix.analysis.normalform.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.language.FormulaParser;

/** Reads the matrix of {@code --basis}: rows between semicolons, entries between commas. */
final class Basis {
    private Basis() {}

    /** The rows of a square matrix whose entries use these symbols alone, and perhaps {@code i}. */
    static List<List<Expr>> parse(String text, int size, Set<String> symbols) {
        List<String> names = new ArrayList<>(symbols);
        names.add("i");
        List<List<Expr>> rows = new ArrayList<>();
        for (String row : split(text, ';')) {
            rows.add(split(row, ',').stream().map(entry -> entry(entry, names)).toList());
        }
        if (rows.size() != size || rows.stream().anyMatch(row -> row.size() != size)) {
            throw new InputException("--basis needs " + size + " rows of " + size + " entries, with commas between"
                    + " entries and semicolons between rows, as in \"1,0;2,1\"");
        }
        return rows;
    }

    private static Expr entry(String text, List<String> names) {
        try {
            Expr entry = FormulaParser.parse(text, names);
            if (entry.usesTime()) {
                throw new InputException("it cannot depend on time");
            }
            return entry;
        } catch (InputException wrong) {
            throw new InputException("--basis: in the entry '" + text.strip() + "', " + wrong.reason());
        }
    }

    /** The parts between the separators that stand outside parentheses. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == separator && depth <= 0) {
                parts.add(text.substring(start, k));
                start = k + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
