package org.separatrix.shell.render.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.CalculusFieldElement;
import org.separatrix.api.InputException;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Formulas as lists that begin with their kind, such as {@code ["power", "x", ["ratio", "1", "2"]]}; a symbol is its
 * name. The model syntax would not do: it folds what it reads, and a report's names and numbers go beyond it.
 */
final class StoredFormulas {
    /** The time to read a whole number grows with the square of its length. */
    private static final int MOST_DIGITS = 100_000;

    /** A derivative of code is printed with a mark for each order. */
    private static final int HIGHEST_ORDER = 1000;

    private StoredFormulas() {}

    static Object store(Expr formula) {
        if (formula instanceof Expr.Symbol symbol) {
            return symbol.name();
        }
        List<Object> stored = new ArrayList<>(head(formula));
        for (Expr operand : formula.operands()) {
            stored.add(store(operand));
        }
        return stored;
    }

    private static List<Object> head(Expr formula) {
        if (formula instanceof Rational number) {
            return List.of(
                    "ratio", number.numerator().toString(), number.denominator().toString());
        } else if (formula instanceof Expr.Root root) {
            return List.of(
                    "root",
                    root.coefficients().stream().map(BigInteger::toString).toList(),
                    store(root.low()),
                    store(root.high()));
        } else if (formula instanceof Expr.Call call) {
            return List.of("call", call.function().spelling());
        } else if (formula instanceof Expr.Code code) {
            return List.of("code", code.function().name(), code.derivatives());
        } else if (formula instanceof Expr.Sum) {
            return List.of("sum");
        } else if (formula instanceof Expr.Product) {
            return List.of("product");
        } else if (formula instanceof Expr.Power) {
            return List.of("power");
        } else if (formula instanceof Expr.Time) {
            return List.of("time");
        }
        throw new IllegalArgumentException("the formula " + formula + " has no stored form");
    }

    static Expr restore(JsonPart part) {
        if (part.value() instanceof String name) {
            return Expr.symbol(name);
        }
        List<JsonPart> items = part.list(item -> item);
        try {
            return part.checked(() -> restore(items));
        } catch (IndexOutOfBoundsException tooShort) {
            throw part.fault("is too short for a formula");
        }
    }

    private static Expr restore(List<JsonPart> items) {
        return switch (items.get(0).string()) {
            case "time" -> new Expr.Time();
            case "ratio" -> new Rational(whole(items.get(1)), whole(items.get(2)));
            case "root" ->
                new Expr.Root(items.get(1).list(StoredFormulas::whole), ratio(items.get(2)), ratio(items.get(3)));
            case "sum" -> new Expr.Sum(operands(items, 1, 1));
            case "product" -> new Expr.Product(operands(items, 1, 1));
            case "power" -> new Expr.Power(restore(items.get(1)), restore(items.get(2)));
            case "call" ->
                new Expr.Call(
                        items.get(1).oneOf(Stream.of(Function.values()), Function::spelling), operands(items, 2, 0));
            case "code" ->
                new Expr.Code(
                        new NamedCode(items.get(1).string()),
                        operands(items, 3, 0),
                        items.get(2).list(order -> order.integer(0, HIGHEST_ORDER)));
            default -> throw items.get(0).unknown();
        };
    }

    private static List<Expr> operands(List<JsonPart> items, int from, int least) {
        Objects.checkFromIndexSize(from, least, items.size());
        List<Expr> operands = new ArrayList<>();
        for (JsonPart item : items.subList(from, items.size())) {
            operands.add(restore(item));
        }
        return operands;
    }

    /** The digits of a number, which are a string so that no other program rounds them. */
    static String digits(JsonPart part) {
        if (part.string().length() > MOST_DIGITS) {
            throw part.fault("has more than " + MOST_DIGITS + " digits");
        }
        return part.string();
    }

    static BigInteger whole(JsonPart part) {
        return part.checked(() -> new BigInteger(digits(part)));
    }

    private static Rational ratio(JsonPart part) {
        if (restore(part) instanceof Rational number) {
            return number;
        }
        throw part.fault("must be a ratio");
    }

    /** A term that was Java code. A report only shows it, so its name is enough. */
    private record NamedCode(String name) implements CodeFunction {
        @Override
        public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
            throw new InputException(name + " is Java code, of which a stored report has the name alone");
        }
    }
}
