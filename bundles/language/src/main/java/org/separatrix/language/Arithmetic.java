package org.separatrix.language;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Builds the formulas of one file within the {@link ModelLimits}. A few lines that square a number or a formula again and
 * again would otherwise fill the memory. Its errors have no place: the reader knows it and adds it.
 */
public final class Arithmetic {
    private static final int LARGEST_DECIMAL_EXPONENT = 308;
    private static final int SMALLEST_DECIMAL_EXPONENT = -324;

    /** Exact arithmetic is charged as one term for so many bits, which makes both about as slow. */
    private static final int BITS_PER_TERM = 16;

    /** Reading an operand is charged as so many terms. */
    private static final int TERMS_PER_OPERAND = 5;

    private long spent;
    private int nesting;

    /** The exact value of a decimal such as {@code -1.5e-3}, which has to be within the range of a double. */
    public static Rational number(String text) {
        if (text.length() > ModelLimits.DIGITS) {
            throw new InputException("a number may have at most " + ModelLimits.DIGITS + " digits");
        }
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException malformed) {
            throw new InputException(text + " is not a number between 1e-324 and 1e308 in size");
        }
        if (value.signum() == 0) {
            return Rational.ZERO;
        }
        long exponent = (long) value.precision() - value.scale() - 1;
        if (exponent < SMALLEST_DECIMAL_EXPONENT
                || exponent > LARGEST_DECIMAL_EXPONENT
                || exponent == LARGEST_DECIMAL_EXPONENT && Double.isInfinite(value.doubleValue())) {
            throw new InputException(text + " is out of range: numbers lie between 1e-324 and 1e308 in size");
        }
        return Rational.of(value);
    }

    /** Starts to read an operand. Levels count across the bodies of functions, since all are read on one stack. */
    public void enter() {
        spend(TERMS_PER_OPERAND);
        if (++nesting > ModelLimits.NESTING) {
            throw new InputException("this formula is nested too deep, or a function calls itself: the limit is "
                    + ModelLimits.NESTING + " levels");
        }
    }

    /** Ends the operand that was last started. */
    public void leave() {
        nesting--;
    }

    /** The sum. */
    public Expr sum(List<Expr> terms) {
        Rational total = Rational.ZERO;
        for (Expr term : terms) {
            for (Expr part : term instanceof Expr.Sum ? term.operands() : List.of(term)) {
                spend(1);
                total = part instanceof Rational number ? bounded(total.add(number)) : total;
            }
        }
        return Expr.sum(terms);
    }

    /** The product. */
    public Expr product(List<Expr> factors) {
        Rational total = Rational.ONE;
        for (Expr factor : factors) {
            for (Expr part : factor instanceof Expr.Product ? factor.operands() : List.of(factor)) {
                spend(1);
                total = part instanceof Rational number ? bounded(total.multiply(number)) : total;
            }
        }
        return Expr.product(factors);
    }

    /** The power. */
    public Expr power(Expr base, Expr exponent) {
        if (base instanceof Rational number
                && exponent instanceof Rational times
                && number.signum() != 0
                && !number.abs().equals(Rational.ONE)
                && bits(number) * Math.abs(times.doubleValue()) > ModelLimits.FRACTION_BITS) {
            throw tooLong();
        }
        Expr result = base.pow(exponent);
        if (result instanceof Rational number) {
            bounded(number);
        } else if (result instanceof Expr.Power power && power.exponent() instanceof Rational number) {
            bounded(number);
        }
        return result;
    }

    /** A formula with symbols replaced, all at once: how a function is called and a definition written out. */
    public Expr substitute(Expr formula, Map<String, ? extends Expr> values) {
        return substitute(formula, values, new Expr.Time());
    }

    /** The same, with time replaced too. */
    public Expr substitute(Expr formula, Map<String, ? extends Expr> values, Expr time) {
        return checked(replace(formula, values, time));
    }

    /** The formula itself, if it is within the limits on terms and depth. */
    public Expr checked(Expr formula) {
        spend(count(formula, 0, 0));
        return formula;
    }

    private Expr replace(Expr formula, Map<String, ? extends Expr> values, Expr time) {
        spend(1);
        if (formula.operands().isEmpty()) {
            return formula instanceof Expr.Time ? time : formula.substitute(values);
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : formula.operands()) {
            operands.add(replace(operand, values, time));
        }
        if (formula instanceof Expr.Sum) {
            return sum(operands);
        } else if (formula instanceof Expr.Product) {
            if (operands.contains(Rational.ZERO)) {
                // A product with a zero is searched for divisions by zero, so its factors are paid for here.
                operands.forEach(this::checked);
            }
            return product(operands);
        } else if (formula instanceof Expr.Call call) {
            return new Expr.Call(call.function(), operands);
        } else if (formula instanceof Expr.Code code) {
            return new Expr.Code(code.function(), operands, code.derivatives());
        }
        return power(operands.get(0), operands.get(1));
    }

    private static int count(Expr formula, int depth, int before) {
        if (depth > ModelLimits.DEPTH) {
            throw new InputException("written out, this formula is nested too deep: the limit is " + ModelLimits.DEPTH);
        }
        if (before > ModelLimits.TERMS) {
            throw new InputException(
                    "written out, this formula is too large: the limit is " + ModelLimits.TERMS + " terms");
        }
        int total = before + 1;
        for (Expr operand : formula.operands()) {
            total = count(operand, depth + 1, total);
        }
        return total;
    }

    private Rational bounded(Rational number) {
        long bits = bits(number);
        if (bits > ModelLimits.FRACTION_BITS) {
            throw tooLong();
        }
        spend(bits / BITS_PER_TERM);
        return number;
    }

    private static long bits(Rational number) {
        return number.numerator().bitLength() + (long) number.denominator().bitLength();
    }

    private static InputException tooLong() {
        return new InputException("a number here is too large to work out exactly: the limit is about 4900 digits");
    }

    private void spend(long terms) {
        spent += terms;
        if (spent > ModelLimits.TERMS_IN_MODEL) {
            throw new InputException(
                    "written out, the model is too large: the limit is " + ModelLimits.TERMS_IN_MODEL + " terms");
        }
    }
}
