package org.separatrix.shell.cli.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.language.FormulaParser;

/**
 * The words of a study. Between dollar signs stand formulas, which are typeset; between braces stands a path into the
 * JSON of the last run, as {@code cycles.0.period}, which is replaced by its value. A doubled sign is the sign itself.
 */
final class Prose {
    private static final Pattern PIECE = Pattern.compile("(\\$\\$|\\{\\{|}})|\\$([^$]+)\\$|\\{([^{}]+)}|([${])");
    private static final Pattern RELATION = Pattern.compile("\\s*(?:([<>]=?|[=≠≤≥≈])\\s*)");

    private Prose() {}

    /** The text, with values from a result; with none, the paths are only passed over, to check the rest. */
    static Text of(String words, Optional<Map<String, @Nullable Object>> data) {
        List<Object> parts = new ArrayList<>();
        Matcher piece = PIECE.matcher(words);
        int end = 0;
        while (piece.find()) {
            parts.add(words.substring(end, piece.start()));
            end = piece.end();
            if (piece.group(1) != null) {
                parts.add(piece.group(1).substring(1));
            } else if (piece.group(2) != null) {
                parts.add(statement(piece.group(2)));
            } else if (piece.group(3) != null) {
                data.ifPresent(result -> parts.add(value(piece.group(3), result)));
            } else {
                throw new InputException("a " + piece.group(4) + " is not closed; for the sign itself, write it twice");
            }
        }
        parts.add(words.substring(end));
        parts.removeIf(""::equals);
        return Text.of(parts.toArray());
    }

    /** Formulas with signs of comparison between them. */
    private static Text statement(String text) {
        List<Object> parts = new ArrayList<>();
        Matcher relation = RELATION.matcher(text);
        int end = 0;
        while (relation.find()) {
            parts.add(formula(text.substring(end, relation.start())));
            parts.add("\u00A0" + relation.group(1).replace("<=", "≤").replace(">=", "≥") + "\u00A0");
            end = relation.end();
        }
        parts.add(formula(text.substring(end)));
        return Text.of(parts.toArray());
    }

    private static Object formula(String text) {
        try {
            return text.matches("-?\\d+\\.\\d+") ? text.replace('-', '−') : FormulaParser.parse(text);
        } catch (InputException fault) {
            throw new InputException("in the formula '" + text + "': " + fault.reason());
        }
    }

    private static Object value(String path, Map<String, @Nullable Object> data) {
        String[] wanted = path.split(":", 2);
        Object value = data;
        for (String step : wanted[0].strip().split("\\.", -1)) {
            value = step(value, step.strip())
                    .orElseThrow(
                            () -> new InputException("the result has nothing at '" + step + "' in {" + path + "}"));
        }
        if (wanted.length > 1 && value instanceof Number number && wanted[1].matches("[1-9]|1[0-5]")) {
            double exact = number.doubleValue();
            return Double.isFinite(exact) ? new BigDecimal(Digits.of(exact, Integer.parseInt(wanted[1]))) : number;
        } else if (wanted.length == 1
                && (value instanceof Number || value instanceof Expr || value instanceof Complex)) {
            return value;
        } else if (wanted.length == 1 && (value instanceof String || value instanceof Boolean)) {
            return value.toString();
        }
        throw new InputException(
                "{" + path + "} must lead to one value, and a number may be given 1 to 15 digits, as in {end:9}");
    }

    /** A field of an object; of a list, an index, its {@code count}, or the first entry with {@code field=text}. */
    private static Optional<?> step(Object from, String step) {
        if (from instanceof Map<?, ?> map) {
            return Optional.ofNullable(map.get(step));
        }
        List<?> list = from instanceof double[] numbers
                ? Arrays.stream(numbers).boxed().toList()
                : from instanceof List<?> entries ? entries : List.of();
        String[] test = step.split("=", 2);
        if (test.length == 2) {
            return Optional.of(list.stream()
                            .filter(entry ->
                                    entry instanceof Map<?, ?> map && test[1].equals(String.valueOf(map.get(test[0]))))
                            .toList())
                    .filter(found -> !found.isEmpty());
        } else if (step.matches("\\d{1,9}") && Integer.parseInt(step) < list.size()) {
            return Optional.ofNullable(list.get(Integer.parseInt(step)));
        }
        return step.equals("count") ? Optional.of(list.size()) : Optional.empty();
    }
}
