package org.separatrix.algebra.account;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** A box: a range for each name, and the ranges that follow for formulas. Time is not negative. Immutable. */
record Ranges(Map<String, Enclosure> names, @Nullable Ranges outer) {
    Ranges(Map<String, Enclosure> names) {
        this(names, null);
    }

    Enclosure get(String name) {
        Enclosure own = names.get(name);
        return own != null ? own : outer == null ? Enclosure.ANY : outer.get(name);
    }

    Ranges with(String name, Enclosure range) {
        return new Ranges(Map.of(name, range), this);
    }

    /**
     * The range of a formula as it is written. A logarithm grows more slowly than any power vanishes, so x ln(K/x) is
     * zero at x = 0; but 0/0 may be anything.
     */
    Enclosure of(Expr formula) {
        if (formula instanceof Rational number) {
            return Enclosure.of(number);
        } else if (formula instanceof Expr.Symbol symbol) {
            return get(symbol.name());
        } else if (formula instanceof Expr.Time) {
            return Enclosure.NOT_NEGATIVE;
        } else if (formula instanceof Expr.Root root) {
            return new Enclosure(root.low(), root.high());
        } else if (formula instanceof Expr.Power power) {
            return power.exponent() instanceof Rational exponent
                    ? of(power.base()).power(exponent)
                    : power(of(power.base()), of(power.exponent()));
        } else if (formula instanceof Expr.Call call) {
            return call(call.function(), call.operands().stream().map(this::of).toList());
        } else if (formula instanceof Expr.Code) {
            return Enclosure.ANY;
        }
        boolean sum = formula instanceof Expr.Sum;
        Enclosure result = sum ? Enclosure.ZERO : Enclosure.ONE;
        for (Expr operand : formula.operands()) {
            result = sum ? result.plus(of(operand)) : result.times(of(operand));
        }
        return !sum && result.isZero() && dividesByZero(formula) ? Enclosure.ANY : result;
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

    private static Enclosure power(Enclosure base, Enclosure exponent) {
        if (exponent.low() != null && exponent.low().equals(exponent.high())) {
            return base.power(exponent.low());
        } else if (base.isZero() && exponent.isPositive()) {
            return Enclosure.ZERO;
        }
        return base.isNotNegative()
                ? call(Function.EXP, List.of(call(Function.LN, List.of(base)).times(exponent)))
                : Enclosure.ANY;
    }

    /** Functions that need no rounding are exact. The others have their intervals, with what is known exactly kept. */
    private static Enclosure call(Function function, List<Enclosure> u) {
        return switch (function) {
            case EXP -> pinned(rounded(function, u), u.get(0), Rational.ONE);
            case ERF ->
                pinned(rounded(function, u), u.get(0), Rational.ZERO).meet(Enclosure.ONE.hull(Enclosure.ONE.negate()));
            case TANH, ATAN, SINH, ASINH -> pinned(rounded(function, u), u.get(0), Rational.ZERO);
            case LN, LOG10 -> pinned(rounded(function, u), u.get(0).plus(Enclosure.ONE.negate()), Rational.ZERO);
            case ABS -> u.get(0).magnitude();
            case ERFC -> rounded(function, u).meet(new Enclosure(Rational.ZERO, Rational.of(2)));
            case ACOS, ACOSH -> rounded(function, u).meet(Enclosure.NOT_NEGATIVE);
            case MIN -> u.get(0).least(u.get(1));
            case MAX -> u.get(0).greatest(u.get(1));
            case MOD -> u.get(1).hull(Enclosure.ZERO);
            case HEAV -> step(u.get(0));
            case SIGN -> step(u.get(0)).plus(step(u.get(0).negate()).negate());
            case LESS_OR_EQUAL -> step(u.get(1).plus(u.get(0).negate()));
            case LESS ->
                Enclosure.ONE.plus(step(u.get(0).plus(u.get(1).negate())).negate());
            case EQUAL -> Enclosure.ZERO.hull(Enclosure.ONE);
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

    private static Enclosure step(Enclosure u) {
        return u.isNotNegative() ? Enclosure.ONE : u.isNegative() ? Enclosure.ZERO : Enclosure.ZERO.hull(Enclosure.ONE);
    }

    private static Enclosure floor(Enclosure u) {
        Enclosure wide = u.hull(u.plus(Enclosure.ONE.negate()));
        return u.isNotNegative() ? wide.meet(Enclosure.NOT_NEGATIVE) : wide;
    }

    private static Enclosure rounded(Function function, List<Enclosure> u) {
        return Enclosure.of(
                Interval.of(function, u.stream().map(Enclosure::interval).toList()));
    }

    /** Narrows the range of a rising function by its exact value where an offset is zero. */
    private static Enclosure pinned(Enclosure range, Enclosure offset, Rational value) {
        return range.meet(new Enclosure(offset.isNotNegative() ? value : null, offset.isNotPositive() ? value : null));
    }
}
