package org.separatrix.numerics.field;

import static org.separatrix.numerics.field.CompiledSystem.GENERIC_TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Finds g in x' = x·g by striking x from each term, so that g can be evaluated however small x is. The usual saturating
 * responses hide the factor, and are known by their form: 1 − exp(−ax), tanh(ax), atan(ax) and min(ax, c).
 */
final class PerCapita {
    /** Below its reciprocal, seven terms of a series are exact to rounding. */
    private static final Rational SERIES_RANGE = Rational.of(64);

    // The series of (exp(u) − 1)/u, tanh(u)/u and atan(u)/u, as numerators and denominators.
    private static final long[][] EXP = {{1, 1}, {1, 2}, {1, 6}, {1, 24}, {1, 120}, {1, 720}, {1, 5040}};
    private static final long[][] TANH = {{1, 1}, {0, 1}, {-1, 3}, {0, 1}, {2, 15}, {0, 1}, {-17, 315}};
    private static final long[][] ATAN = {{1, 1}, {0, 1}, {-1, 3}, {0, 1}, {1, 5}, {0, 1}, {-1, 7}};

    private final Expr x;
    private final Map<String, Double> constants;
    private boolean cancels;

    /** The rate per head, and whether the rate as written loses its digits to cancellation when x is small. */
    record Growth(Expr rate, boolean cancels) {}

    private PerCapita(String state, Map<String, Double> constants) {
        this.x = Expr.symbol(state);
        this.constants = constants;
    }

    /** Null if x is no factor of the rate, or g has a pole at x = 0. */
    static @Nullable Growth of(Expr rate, String state, Map<String, Double> constants) {
        PerCapita division = new PerCapita(state, constants);
        Expr growth = division.divide(rate);
        if (growth == null) {
            return null;
        }
        Map<String, Double> typical = CompiledSystem.genericPoint(growth, constants);
        typical.put(state, 0.0);
        return Double.isFinite(Evaluation.of(growth, typical, GENERIC_TIME))
                ? new Growth(growth, division.cancels)
                : null;
    }

    private @Nullable Expr divide(Expr formula) {
        if (formula.equals(x)) {
            return Rational.ONE;
        } else if (formula.equals(Rational.ZERO)) {
            return formula;
        } else if (formula instanceof Expr.Sum) {
            return divideSum(formula.operands());
        } else if (formula instanceof Expr.Product) {
            List<Expr> factors = new ArrayList<>(formula.operands());
            for (int i = 0; i < factors.size(); i++) {
                Expr quotient = divide(factors.get(i));
                if (quotient != null) {
                    factors.set(i, quotient);
                    return Expr.product(factors);
                }
            }
        } else if (formula instanceof Expr.Power power
                && power.exponent() instanceof Rational exponent
                && exponent.compareTo(Rational.ONE) >= 0) {
            Expr base = divide(power.base());
            return base == null ? null : base.times(power.base().pow(exponent.subtract(Rational.ONE)));
        }
        return formula instanceof Expr.Call call ? divideCall(call, call.operands()) : null;
    }

    private @Nullable Expr divideSum(List<Expr> terms) {
        List<Expr> quotients = new ArrayList<>();
        List<Expr> left = new ArrayList<>();
        for (Expr term : terms) {
            Expr quotient = divide(term);
            if (quotient != null) {
                quotients.add(quotient);
            } else if (left.size() < 2) {
                left.add(term);
            } else {
                return null;
            }
        }
        Expr rest = left.isEmpty() ? Rational.ZERO : null;
        for (int k = 0; k < 2 && left.size() == 2 && rest == null; k++) {
            rest = divideExponential(left.get(k), left.get(1 - k));
        }
        return rest == null ? null : Expr.sum(quotients).plus(rest);
    }

    /** (c·exp(u) − c)/x, given the two terms. */
    private @Nullable Expr divideExponential(Expr term, Expr other) {
        List<Expr> factors = term instanceof Expr.Product ? term.operands() : List.of(term);
        for (Expr factor : factors) {
            if (factor instanceof Expr.Call call && call.function() == Function.EXP) {
                List<Expr> others = new ArrayList<>(factors);
                others.remove(factor);
                Expr c = Expr.product(others);
                Expr quotient = c.negate().equals(other) ? throughZero(call, call.minus(Rational.ONE), EXP) : null;
                if (quotient != null) {
                    cancels = true;
                    return c.times(quotient);
                }
            }
        }
        return null;
    }

    private @Nullable Expr divideCall(Expr.Call call, List<Expr> u) {
        if (call.function() == Function.TANH || call.function() == Function.ATAN) {
            return throughZero(call, call, call.function() == Function.TANH ? TANH : ATAN);
        } else if (call.function() == Function.IF) {
            Expr yes = divide(u.get(1));
            Expr no = yes == null ? null : divide(u.get(2));
            return yes == null || no == null ? null : Expr.call(Function.IF, u.get(0), yes, no);
        }
        for (int k = 0; k < 2 && call.function() == Function.MIN; k++) {
            Expr cap = u.get(1 - k);
            boolean positive = constants.keySet().containsAll(cap.symbols()) && Evaluation.of(cap, constants) > 0;
            Expr below = positive && !cap.usesTime() ? divide(u.get(k)) : null;
            if (below != null) {
                return Expr.call(Function.IF, Expr.call(Function.LESS, u.get(k), cap), below, cap.over(x));
            }
        }
        return null;
    }

    /** value/x, for a function of u that vanishes with u. The series is blended in by arithmetic, which vectorises. */
    private @Nullable Expr throughZero(Expr.Call call, Expr value, long[][] series) {
        Expr u = call.operands().get(0);
        Expr perHead = divide(u);
        if (perHead == null) {
            return null;
        }
        Expr size = Expr.call(Function.ABS, u).times(SERIES_RANGE);
        Expr far = Expr.call(Function.FLOOR, Expr.call(Function.MIN, size, Rational.ONE));
        Expr near = Rational.ONE.minus(far);
        Expr sum = Rational.ZERO;
        for (int k = series.length - 1; k >= 0; k--) {
            sum = near.times(u).times(sum).plus(Rational.of(series[k][0], series[k][1]));
        }
        return perHead.times(far.times(value).over(far.times(u).plus(near)).plus(near.times(sum)));
    }
}
