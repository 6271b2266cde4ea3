package org.separatrix.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;

/**
 * Turns what a user gave for an option into its typed value. What was given is the text of a flag, a list of such
 * texts, or a JSON value: a boolean, a number, a list or a map. A typed value is taken too.
 */
public final class OptionValues {
    /** More characters of a faulty formula would bury the message. */
    private static final int MOST_QUOTED = 60;

    private final @Nullable Model model;

    private OptionValues(@Nullable Model model) {
        this.model = model;
    }

    /**
     * The value of an option, or an {@link InputException} that names the option.
     *
     * @param model supplies ranges, and the parameters that a number may name
     */
    @SuppressWarnings("unchecked") // the factories of Option tie each kind to its type
    public static <T> T parse(Option<T> option, Object given, @Nullable Model model) {
        try {
            return (T) new OptionValues(model).value(option, given);
        } catch (InputException fault) {
            throw new InputException("--" + option.name() + ": " + fault.reason());
        }
    }

    private Object value(Option<?> option, Object given) {
        return switch (option.kind()) {
            case FLAG -> flag(single(given));
            case INTEGER -> integer(option, bounded(option, single(given)));
            case NUMBER -> bounded(option, single(given));
            case TEXT, INTEGRATOR -> chosen(option, single(given).toString());
            case NAMES ->
                entries(given).keySet().stream()
                        .map(name -> named(option, name, given))
                        .toList();
            case VALUES -> values(given);
            case RANGES -> ranges(given);
        };
    }

    private static Object single(Object given) {
        if (given instanceof List<?> list && list.size() == 1 && list.get(0) != null) {
            return single(list.get(0));
        }
        if (given instanceof Collection || given instanceof Map) {
            throw new InputException("give it one value");
        }
        return given;
    }

    private static boolean flag(Object given) {
        return switch (given.toString()) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new InputException("'" + given + "' is neither true nor false");
        };
    }

    private static int integer(Option<?> option, double value) {
        if (value != Math.rint(value)) {
            throw new InputException(value + " is not a whole number from " + bounds(option));
        }
        return (int) value;
    }

    private double bounded(Option<?> option, Object given) {
        double value = constant(given).doubleValue();
        if (!Double.isFinite(value) || value < option.min() || value > option.max()) {
            throw new InputException(given + " is out of range: give a number from " + bounds(option));
        }
        return value;
    }

    private static String bounds(Option<?> option) {
        return plain(option.min()) + " to " + plain(option.max());
    }

    /** A number as a user would type it. */
    public static String plain(double value) {
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
        return moderate
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    private static String chosen(Option<?> option, String text) {
        if (!option.choices().isEmpty() && !option.choices().contains(text)) {
            throw Names.unknown("choice", text, option.choices());
        }
        return text;
    }

    private static String named(Option<?> option, String name, Object given) {
        if (entries(given).get(name) != null) {
            throw new InputException("give names alone, with no value for " + name);
        }
        return chosen(option, name);
    }

    private static Map<String, Expr> values(Object given) {
        Map<String, Expr> values = new LinkedHashMap<>();
        entries(given).forEach((name, value) -> {
            if (value == null) {
                throw new InputException("write name=value, not '" + name + "'"
                        + (Character.isDigit(name.charAt(0)) ? "; decimals take a point, not a comma" : ""));
            }
            values.put(name, formula(single(value)));
        });
        return Collections.unmodifiableMap(values);
    }

    private Map<String, Range> ranges(Object given) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        entries(given).forEach((name, value) -> ranges.put(name, value == null ? rangeOf(name) : range(name, value)));
        return Collections.unmodifiableMap(ranges);
    }

    private Range rangeOf(String name) {
        if (model == null) {
            throw new InputException("write " + name + "=low:high");
        }
        List<String> known = Settings.settable(model);
        Quantity quantity = model.quantity(name).orElseThrow(() -> Names.unknown("parameter or state", name, known));
        return quantity.range()
                .orElseThrow(
                        () -> new InputException("the model gives " + name + " no range; write " + name + "=low:high"));
    }

    private Range range(String name, Object given) {
        if (given instanceof Range range) {
            return range;
        }
        List<?> ends =
                given instanceof List<?> list ? list : List.of(given.toString().split(":|\\.\\.", -1));
        if (ends.size() != 2 || ends.get(0) == null || ends.get(1) == null) {
            throw new InputException("write " + name + "=low:high, not " + name + "=" + given);
        }
        return new Range(constant(ends.get(0)), constant(ends.get(1)));
    }

    private Rational constant(Object given) {
        Expr formula = formula(given);
        if (model != null && !formula.symbols().isEmpty()) {
            formula = model.expand(formula).substitute(model.values(Set.of()));
        }
        if (!formula.symbols().isEmpty() || formula.usesTime()) {
            throw new InputException("'" + given + "' is not a number");
        }
        double value = Evaluation.of(formula, Map.of());
        if (!Double.isFinite(value)) {
            throw new InputException("'" + given + "' is not a finite number");
        }
        return formula instanceof Rational exact ? exact : Rational.decimal(value);
    }

    private static Expr formula(Object given) {
        if (given instanceof Expr formula) {
            return formula;
        }
        try {
            return FormulaParser.parse(given.toString());
        } catch (InputException fault) {
            String text = given.toString();
            throw new InputException(
                    "in '" + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text) + "': "
                            + fault.reason());
        }
    }

    /** The entries in order; a name written alone has null. A name given again takes the later value. */
    private static Map<String, @Nullable Object> entries(Object given) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        if (given instanceof Map<?, ?> map) {
            map.forEach((name, value) -> entries.put(String.valueOf(name).strip(), value));
        } else if (given instanceof Collection<?> list) {
            list.forEach(item -> entries.putAll(entries(item == null ? "" : item)));
        } else {
            for (String entry : splitAtCommas(given.toString())) {
                int sign = entry.indexOf('=');
                entries.put(
                        (sign < 0 ? entry : entry.substring(0, sign)).strip(),
                        sign < 0 ? null : entry.substring(sign + 1));
            }
        }
        if (entries.containsKey("")) {
            throw new InputException("a name is missing in '" + given + "'");
        }
        return entries;
    }

    /** Commas inside brackets belong to a formula, as in {@code x=min(a,b)}. */
    private static List<String> splitAtCommas(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
