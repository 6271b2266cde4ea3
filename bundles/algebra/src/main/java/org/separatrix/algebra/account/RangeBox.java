package org.separatrix.algebra.account;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.interval.Interval;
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

    /** Functions that need no rounding are exact. The others have their intervals, with what is known exactly kept. */
    private static ExactInterval call(Function function, List<ExactInterval> u) {
        return switch (function) {
            case EXP -> pinned(rounded(function, u), u.get(0), Rational.ONE);
            case ERF ->
                pinned(rounded(function, u), u.get(0), Rational.ZERO)
                        .meet(ExactInterval.ONE.hull(ExactInterval.ONE.negate()));
            case TANH, ATAN, SINH, ASINH -> pinned(rounded(function, u), u.get(0), Rational.ZERO);
            case LN, LOG10 -> pinned(rounded(function, u), u.get(0).plus(ExactInterval.ONE.negate()), Rational.ZERO);
            case ABS -> u.get(0).magnitude();
            case ERFC -> rounded(function, u).meet(new ExactInterval(Rational.ZERO, Rational.of(2)));
            case ACOS, ACOSH -> rounded(function, u).meet(ExactInterval.NOT_NEGATIVE);
            case MIN -> u.get(0).least(u.get(1));
            case MAX -> u.get(0).greatest(u.get(1));
            case MOD -> u.get(1).hull(ExactInterval.ZERO);
            case HEAV -> step(u.get(0));
            case SIGN -> step(u.get(0)).plus(step(u.get(0).negate()).negate());
            case LESS_OR_EQUAL -> step(u.get(1).plus(u.get(0).negate()));
            case LESS ->
                ExactInterval.ONE.plus(step(u.get(0).plus(u.get(1).negate())).negate());
            case EQUAL -> ExactInterval.ZERO.hull(ExactInterval.ONE);
            case FLOOR -> floor(u.get(0));
            case CEIL -> floor(u.get(0).negate()).negate();
            case IF ->
                u.get(0).isZero()
                        ? u.get(2)
                        : u.get(0).magnitude().isPositive()
                                ? u.get(1)
                                : u.get(1).hull(u.get(2));
            default -> rounded(function, u);
        };
    }

    private static ExactInterval step(ExactInterval u) {
        return u.isNotNegative()
                ? ExactInterval.ONE
                : u.isNegative() ? ExactInterval.ZERO : ExactInterval.ZERO.hull(ExactInterval.ONE);
    }

    private static ExactInterval floor(ExactInterval u) {
        ExactInterval wide = u.hull(u.plus(ExactInterval.ONE.negate()));
        return u.isNotNegative() ? wide.meet(ExactInterval.NOT_NEGATIVE) : wide;
    }

    private static ExactInterval rounded(Function function, List<ExactInterval> u) {
        return ExactInterval.of(
                Interval.of(function, u.stream().map(ExactInterval::interval).toList()));
    }

    /** Narrows the range of a rising function by its exact value where an offset is zero. */
    private static ExactInterval pinned(ExactInterval range, ExactInterval offset, Rational value) {
        return range.meet(
                new ExactInterval(offset.isNotNegative() ? value : null, offset.isNotPositive() ? value : null));
    }
}
