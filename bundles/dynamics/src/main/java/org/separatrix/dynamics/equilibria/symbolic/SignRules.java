package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Reads signs off formulas in which some parameters are positive, so that conditions keep only what can fail. */
record SignRules(Set<String> positive) {
    private static final Rational NEVER = Rational.of(-1);

    /** The rules with more symbols that are positive. */
    SignRules and(Collection<String> more) {
        Set<String> all = new LinkedHashSet<>(positive);
        all.addAll(more);
        return new SignRules(all);
    }

    /** 1 or -1 if the formula has that sign wherever it is defined and not zero, else 0. */
    int sign(Expr formula) {
        if (formula instanceof Rational number) {
            return number.signum();
        } else if (formula instanceof Expr.Symbol symbol) {
            return positive.contains(symbol.name()) ? 1 : 0;
        } else if (formula instanceof Expr.Power power) {
            if (power.exponent() instanceof Rational exponent) {
                return exponent.isInteger() && exponent.numerator().testBit(0) ? sign(power.base()) : 1;
            }
            return Math.max(0, sign(power.base()));
        } else if (formula instanceof Expr.Call call) {
            return call.function() == Function.EXP || call.function() == Function.PI ? 1 : 0;
        } else if (formula instanceof Expr.Product) {
            return formula.operands().stream().mapToInt(this::sign).reduce(1, (a, b) -> a * b);
        } else if (formula instanceof Expr.Sum) {
            return formula.operands().stream()
                    .mapToInt(this::sign)
                    .reduce((a, b) -> a == b ? a : 0)
                    .orElse(0);
        }
        return 0;
    }

    /** The formula with zero to a positive power as zero. */
    Expr fold(Expr formula) {
        Expr folded = formula.map(this::fold);
        return folded instanceof Expr.Power power && power.base().equals(Rational.ZERO) && sign(power.exponent()) > 0
                ? Rational.ZERO
                : folded;
    }

    /** A product with the sign of a formula wherever that is defined, without the factors whose sign is known. */
    Expr essence(Expr formula) {
        List<Expr> kept = new ArrayList<>();
        for (Expr factor : RootFormulas.factors(Formulas.factor(formula))) {
            int sign = sign(factor);
            if (sign != 0) {
                kept.add(Rational.of(sign));
            } else if (factor instanceof Expr.Power power && power.exponent() instanceof Rational) {
                kept.add(power.base());
            } else {
                kept.add(factor);
            }
        }
        return Collecting.throughout(Formulas.factor(Expr.product(kept)));
    }

    /** Conditions, each that a formula is positive (or not negative), without those that always hold. */
    static List<Expr> joined(List<Expr> conditions, boolean strict) {
        Set<Expr> open = new LinkedHashSet<>();
        for (Expr condition : conditions) {
            if (!(condition instanceof Rational number)) {
                open.add(condition);
            } else if (number.signum() < (strict ? 1 : 0)) {
                return List.of(NEVER);
            }
        }
        for (Expr given : open) {
            for (Expr other : given instanceof Expr.Product ? Set.<Expr>of() : open) {
                Expr rest = other instanceof Expr.Product ? without(other, given) : other;
                if (!rest.equals(other)) {
                    return joined(
                            open.stream()
                                    .map(each -> each.equals(other) ? rest : each)
                                    .toList(),
                            strict);
                }
            }
        }
        for (Expr condition : strict ? open : Set.<Expr>of()) {
            if (open.contains(Collecting.throughout(Formulas.factor(condition.negate())))) {
                return List.of(NEVER);
            }
        }
        return List.copyOf(open);
    }

    /** A product without a factor that another condition makes positive; the product itself if it has no such factor. */
    private static Expr without(Expr product, Expr positive) {
        for (Expr factor : product.operands()) {
            if (factor.symbols().equals(positive.symbols())
                    && (Formulas.isZero(factor.minus(positive)) || Formulas.isZero(factor.plus(positive)))) {
                return Collecting.throughout(Formulas.factor(product.over(positive)));
            }
        }
        return product;
    }
}
