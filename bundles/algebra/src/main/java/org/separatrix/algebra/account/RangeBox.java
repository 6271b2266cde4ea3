package org.separatrix.algebra.account;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.interval.FunctionRanges;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** A box: a range for each name, and the ranges that follow for formulas. Time is not negative. Immutable. */
record RangeBox(Map<String, ExactInterval> names, @Nullable RangeBox outer) {
    RangeBox(Map<String, ExactInterval> names) {
        this(names, null);
    }

    ExactInterval get(String name) {
        ExactInterval own = names.get(name);
        return own != null ? own : outer == null ? ExactInterval.ANY : outer.get(name);
    }

    RangeBox with(String name, ExactInterval range) {
        return new RangeBox(Map.of(name, range), this);
    }

    /**
     * The range of a formula as it is written. A logarithm grows more slowly than any power vanishes, so x ln(K/x) is
     * zero at x = 0; but 0/0 may be anything.
     */
    ExactInterval of(Expr formula) {
        if (formula instanceof Rational number) {
            return ExactInterval.of(number);
        } else if (formula instanceof Expr.Symbol symbol) {
            return get(symbol.name());
        } else if (formula instanceof Expr.Time) {
            return ExactInterval.NOT_NEGATIVE;
        } else if (formula instanceof Expr.Root root) {
            return new ExactInterval(root.low(), root.high());
        } else if (formula instanceof Expr.Power power) {
            return power.exponent() instanceof Rational exponent
                    ? of(power.base()).power(exponent)
                    : power(of(power.base()), of(power.exponent()));
        } else if (formula instanceof Expr.Call call) {
            return call(call.function(), call.operands().stream().map(this::of).toList());
        } else if (formula instanceof Expr.Code) {
            return ExactInterval.ANY;
        }
        boolean sum = formula instanceof Expr.Sum;
        ExactInterval result = sum ? ExactInterval.ZERO : ExactInterval.ONE;
        for (Expr operand : formula.operands()) {
            result = sum ? result.plus(of(operand)) : result.times(of(operand));
        }
        return !sum && result.isZero() && dividesByZero(formula) ? ExactInterval.ANY : result;
    }

    private boolean dividesByZero(Expr formula) {
        if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            return exponent.signum() < 0 ? of(power.base()).isZero() : dividesByZero(power.base());
        }
        if (formula instanceof Expr.Power power) {
            return of(power.base()).isZero() && !of(power.exponent()).isNotNegative();
        }
        return (formula instanceof Expr.Sum || formula instanceof Expr.Product)
                && formula.operands().stream().anyMatch(this::dividesByZero);
    }

    private static ExactInterval power(ExactInterval base, ExactInterval exponent) {
        if (exponent.low() != null && exponent.low().equals(exponent.high())) {
            return base.power(exponent.low());
        } else if (base.isZero() && exponent.isPositive()) {
            return ExactInterval.ZERO;
        }
        return base.isNotNegative()
                ? call(Function.EXP, List.of(call(Function.LN, List.of(base)).times(exponent)))
                : ExactInterval.ANY;
    }

    /** A function whose value is one of its operands, or is bounded by one, keeps their exact ends. */
    private static ExactInterval call(Function function, List<ExactInterval> u) {
        ExactInterval a = u.isEmpty() ? ExactInterval.ANY : u.get(0);
        ExactInterval b = u.size() < 2 ? ExactInterval.ANY : u.get(1);
        return switch (function) {
            case ABS -> a.magnitude();
            case MIN -> a.least(b);
            case MAX -> a.greatest(b);
            case MOD -> b.hull(ExactInterval.ZERO);
            case IF -> a.isZero() ? u.get(2) : a.magnitude().isPositive() ? b : b.hull(u.get(2));
            case LESS, LESS_OR_EQUAL, EQUAL -> rounded(function, a.plus(b.negate()), ExactInterval.ZERO);
            // At zero a logarithm has no value, but its limit has a sign.
            case LN, LOG10 -> a.isNotPositive() ? ExactInterval.NOT_NEGATIVE.negate() : rounded(function, a, b);
            default -> rounded(function, a, b);
        };
    }

    private static ExactInterval rounded(Function function, ExactInterval a, ExactInterval b) {
        return ExactInterval.of(FunctionRanges.PROVED.of(function, a.interval(), b.interval()));
    }
}
