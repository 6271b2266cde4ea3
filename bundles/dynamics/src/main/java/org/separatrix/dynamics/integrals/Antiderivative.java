package org.separatrix.dynamics.integrals;

import java.util.List;
import java.util.Optional;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Integrates sums of terms that are a power of the variable, or a constant times g(u) u' for a power, an exponential,
 * a logarithm or a circular or hyperbolic function g. A logarithm in the result stands for that of the absolute value.
 */
final class Antiderivative {
    /** A product is not multiplied out into more terms than this. */
    private static final int MOST_TERMS = 64;

    private Antiderivative() {}

    static Optional<Expr> of(Expr formula, String x) {
        if (!formula.symbols().contains(x)) {
            return Optional.of(formula.times(Expr.symbol(x)));
        }
        Optional<Expr> whole = formula instanceof Expr.Sum ? Optional.empty() : ofPower(formula, x);
        if (whole.isPresent()) {
            return whole;
        }
        List<Expr> terms = terms(formula, x);
        if (terms.size() > 1 && terms.size() <= MOST_TERMS) {
            List<Expr> parts =
                    terms.stream().flatMap(term -> ofTerm(term, x).stream()).toList();
            if (parts.size() == terms.size()) {
                return Optional.of(Expr.sum(parts));
            }
        }
        return bySubstitution(formula, x);
    }

    private static Optional<Expr> ofTerm(Expr term, String x) {
        return ofPower(term, x).or(() -> bySubstitution(term, x));
    }

    private static List<Expr> terms(Expr formula, String x) {
        if (formula instanceof Expr.Sum && formula.symbols().contains(x)) {
            return formula.operands().stream()
                    .flatMap(term -> terms(term, x).stream())
                    .toList();
        }
        if (formula instanceof Expr.Product) {
            List<Expr> all = List.of(Rational.ONE);
            for (Expr factor : formula.operands()) {
                List<Expr> parts = terms(factor, x);
                all = all.stream()
                        .flatMap(term -> parts.stream().map(term::times))
                        .limit(MOST_TERMS + 1L)
                        .toList();
            }
            return all.size() > MOST_TERMS ? List.of(formula) : all;
        }
        return List.of(formula);
    }

    /** A product of powers of x and of constants, with the exponents added up. */
    private static Optional<Expr> ofPower(Expr term, String x) {
        Expr variable = Expr.symbol(x);
        Expr exponent = Rational.ONE;
        Expr constant = Rational.ONE;
        for (Expr factor : factors(term)) {
            Expr.Power power = asPower(factor);
            if (!factor.symbols().contains(x)) {
                constant = constant.times(factor);
            } else if (power.base().equals(variable)
                    && !power.exponent().symbols().contains(x)) {
                exponent = exponent.plus(power.exponent());
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(raised(variable, exponent, constant));
    }

    /** c uᵖ/p, or c ln u where p is zero. */
    private static Expr raised(Expr u, Expr p, Expr c) {
        return Formulas.isZero(p)
                ? Formulas.simplify(c).times(Expr.call(Function.LN, u))
                : Formulas.simplify(c.over(p)).times(u.pow(p));
    }

    static List<Expr> factors(Expr term) {
        return term instanceof Expr.Product ? term.operands() : List.of(term);
    }

    private static Expr.Power asPower(Expr factor) {
        return factor instanceof Expr.Power power ? power : new Expr.Power(factor, Rational.ONE);
    }

    private static Optional<Expr> bySubstitution(Expr term, String x) {
        for (Expr factor : factors(term)) {
            Budget.check();
            Expr.Power power = asPower(factor);
            if (!power.base().symbols().contains(x)
                    || power.exponent().symbols().contains(x)) {
                continue;
            }
            Expr rest = term.over(factor);
            Optional<Expr> found = constantRatio(rest, power.base(), x)
                    .map(c -> raised(power.base(), power.exponent().plus(Rational.ONE), c));
            if (found.isEmpty()
                    && factor instanceof Expr.Call call
                    && call.operands().size() == 1) {
                found = constantRatio(rest, call.operands().get(0), x)
                        .flatMap(c -> primitive(call).map(c::times));
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Expr> constantRatio(Expr rest, Expr u, String x) {
        return Optional.of(Formulas.factor(rest.over(Derivatives.of(u, x))))
                .filter(ratio -> !ratio.symbols().contains(x));
    }

    private static Optional<Expr> primitive(Expr.Call call) {
        Expr u = call.operands().get(0);
        return Optional.ofNullable(
                switch (call.function()) {
                    case EXP -> call;
                    case LN -> u.times(call).minus(u);
                    case SIN -> Expr.call(Function.COS, u).negate();
                    case COS -> Expr.call(Function.SIN, u);
                    case SINH -> Expr.call(Function.COSH, u);
                    case COSH -> Expr.call(Function.SINH, u);
                    default -> null;
                });
    }
}
