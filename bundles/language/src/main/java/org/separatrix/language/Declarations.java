package org.separatrix.language;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.separatrix.algebra.account.Wall;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** Writes the lines of the model language that are no equations. Names must be {@linkplain Renaming plain}. */
public final class Declarations {
    private static final int DOUBLE_DIGITS = 17;

    /** Between these sizes a decimal has few enough zeros to be written without an exponent. */
    private static final double LEAST_PLAIN = 1e-5;

    private static final double MOST_PLAIN = 1e12;

    private Declarations() {}

    /** The word that declares a kind of state. */
    public static String word(Quantity.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The oldest format that can hold a model, so that older versions read it too. Format 1 leaves no kind open. */
    private static int format(Model model) {
        return model.walls().isEmpty()
                        && model.states().stream()
                                .allMatch(state -> state.isKindStated() && state.kind() != Quantity.Kind.ANGLE)
                ? 1
                : 2;
    }

    /** The lines {@code format}, {@code title} and {@code source}. */
    public static List<String> heading(Model model) {
        List<String> lines = new ArrayList<>(List.of("format " + format(model)));
        if (!model.title().equals(model.id())) {
            lines.add("title " + freeText(model.title()));
        }
        if (!model.source().isEmpty()) {
            lines.add("source " + freeText(model.source()));
        }
        return lines;
    }

    /** The line of a state, with this start. */
    public static String state(Model model, Quantity state, Optional<Expr> start) {
        Quantity bare = Quantity.of(state.name(), state.formula());
        boolean implied = !state.isKindStated()
                || state.range().map(bare::withRange).orElse(bare).kind() == state.kind()
                        && (state.range().isPresent() || format(model) == 1);
        return "state " + entry(state, start, implied ? "" : " " + word(state.kind()));
    }

    /** The line of a parameter, with this value. */
    public static String parameter(Quantity parameter, Optional<Expr> value) {
        return "param " + entry(parameter, value, "");
    }

    /** The lines {@code where}, {@code vary}, {@code show} and {@code set}. */
    public static List<String> choices(Model model) {
        List<String> lines = new ArrayList<>();
        model.walls().forEach(slack -> lines.add("where " + new Wall(slack, Wall.Origin.STATED).inequality()));
        if (!model.vary().isEmpty()) {
            lines.add("vary " + String.join(", ", model.vary()));
        }
        if (!model.outputs().isEmpty()) {
            lines.add("show " + String.join(", ", model.outputs()));
        }
        model.parameterSets().forEach((name, values) -> {
            String start = "set " + (FormulaParser.isPlainName(name) ? name : quoted(name)) + ": ";
            StringJoiner line = new StringJoiner(", ", start, "");
            values.forEach((quantity, value) -> line.add(quantity + " = " + formula(value)));
            lines.add(line.toString().strip());
        });
        return lines;
    }

    /** A formula, in which a lone number is a decimal if it is a short one. */
    private static String formula(Expr formula) {
        return isDecimal(formula) ? decimal(((Rational) formula).doubleValue()) : formula.toString();
    }

    /** A space and the label in quotation marks, or nothing. */
    public static String label(Quantity quantity) {
        return quantity.label().isEmpty() ? "" : " " + quoted(quantity.label());
    }

    /** Whether a formula is a number that survives being stored as a double. */
    public static boolean isDecimal(Expr formula) {
        return formula instanceof Rational number
                && Double.isFinite(number.doubleValue())
                && Rational.of(shortest(number.doubleValue())).equals(number);
    }

    /** The shortest decimal that reads back as this finite double. */
    public static String decimal(double value) {
        BigDecimal decimal = shortest(value);
        boolean plain = value == 0 || Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < MOST_PLAIN;
        return plain
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Before Java 19, {@code Double.toString(2e23)} has sixteen nines. */
    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (digits == DOUBLE_DIGITS || rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    private static String entry(Quantity quantity, Optional<Expr> value, String kind) {
        return quantity.name()
                + value.map(given -> " = " + formula(given)).orElse("")
                + quantity.range()
                        .map(range -> " in " + formula(range.low()) + ".." + formula(range.high()))
                        .orElse("")
                + kind
                + label(quantity);
    }

    private static String freeText(String text) {
        String line = Decoding.printable(text);
        return line.isEmpty() || "=\":".contains(line.substring(0, 1)) || line.contains("#") || line.endsWith("\\")
                ? quoted(line)
                : line;
    }

    private static String quoted(String text) {
        return '"' + Decoding.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
