package org.separatrix.numerics.field;

import static org.separatrix.numerics.field.CompiledSystem.GENERIC_TIME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Gives a removable 0/0 its limit, as in (V − 10)/(1 − exp(−(V − 10)/10)) and sin(t)/t. One side of the quotient is a
 * power of a line L = a·(v − v₀) in a state or in time, and the other side G vanishes at v₀ too. Wherever G agrees with
 * its Taylor polynomial at v₀ to within its own rounding, the polynomial is taken, and the common zero struck from it.
 * So the rewritten formula never differs from the written one by more than rounding.
 */
final class RemovableSingularities {
    /** With so many terms, the written formula has 13 digits where it takes over. */
    private static final int TERMS = 4;

    /** A factor of more parts is no rate law, and its derivatives would be long. */
    private static final int LARGEST = 200;

    /** The highest order of a zero that is cancelled; each one more costs a further derivative of the formula. */
    private static final int HIGHEST_ORDER = 3;

    private static final Rational ROUNDING = Rational.of(1, 1L << 50);

    /** A value below this part of its terms is zero. */
    private static final double ZERO = 1e-13;

    private final Set<String> states;
    private final Map<String, Double> constants;
    private final Map<Expr, Expr> done = new IdentityHashMap<>();

    /** A factor of a product, as a base to a whole power. */
    private record Factor(Expr base, int power) {
        static Factor of(Expr factor) {
            return factor instanceof Expr.Power power
                            && power.exponent() instanceof Rational by
                            && by.isInteger()
                            && Math.abs(by.doubleValue()) <= HIGHEST_ORDER
                    ? new Factor(power.base(), (int) by.doubleValue())
                    : new Factor(factor, 1);
        }
    }

    RemovableSingularities(List<String> states, Map<String, Double> constants) {
        this.states = Set.copyOf(states);
        this.constants = constants;
    }

    Expr mend(Expr formula) {
        Expr mended = done.get(formula);
        if (mended == null) {
            mended = formula.map(this::mend);
            mended = mended instanceof Expr.Product ? mendProduct(mended) : mended;
            done.put(formula, mended);
        }
        return mended;
    }

    private Expr mendProduct(Expr product) {
        List<Expr> factors = product.operands();
        for (int i = 0; i < factors.size(); i++) {
            Factor below = Factor.of(factors.get(i));
            for (int j = 0; j < factors.size() && below.power() < 0 && isCandidate(below.base()); j++) {
                Factor above = Factor.of(factors.get(j));
                if (above.power() > 0 && isCandidate(above.base())) {
                    Expr quotient = quotient(above, below);
                    quotient = quotient == null ? quotient(below, above) : quotient;
                    if (quotient != null) {
                        List<Expr> rest = new ArrayList<>(factors);
                        rest.set(i, quotient);
                        rest.remove(j);
                        return rest.size() == 1 ? quotient : mendProduct(Expr.product(rest));
                    }
                }
            }
        }
        return product;
    }

    private boolean isCandidate(Expr formula) {
        return spare(formula, LARGEST) >= 0 && (formula.usesTime() || !Collections.disjoint(states, formula.symbols()));
    }

    /** How many of so many parts are left after those of a formula; negative once they run out. */
    private static int spare(Expr formula, int parts) {
        int left = parts - 1;
        for (int k = 0; k < formula.operands().size() && left >= 0; k++) {
            left = spare(formula.operands().get(k), left);
        }
        return left;
    }

    /** The product of the two factors, if the first is a line on whose zero the second vanishes. */
    private @Nullable Expr quotient(Factor line, Factor other) {
        Expr variable = line.base().usesTime() ? new Expr.Time() : null;
        Set<String> shared = line.base().symbols();
        shared.retainAll(other.base().symbols());
        for (String name : shared) {
            variable = variable == null && states.contains(name) ? Expr.symbol(name) : variable;
        }
        Expr slope = variable == null ? Rational.ZERO : derivative(line.base(), variable);
        if (variable == null
                || slope.equals(Rational.ZERO)
                || slope.usesTime()
                || !Collections.disjoint(states, slope.symbols())) {
            return null;
        }
        Expr root = at(line.base(), variable, Rational.ZERO).over(slope).negate();
        List<Expr> derivatives = new ArrayList<>(List.of(other.base()));
        int order = 0;
        while (order * Math.abs(other.power()) < Math.abs(line.power())
                && vanishes(at(derivatives.get(order), variable, root))) {
            derivatives.add(derivative(derivatives.get(order++), variable));
        }
        int left = line.power() + order * other.power();
        if (order == 0 || left < 0) {
            return null;
        }
        Expr distance = line.base().over(slope);
        Expr series = series(derivatives, variable, root, distance);
        Expr gap = abs(other.base().minus(series.times(distance.pow(Rational.of(order)))));
        Expr noise = magnitude(other.base()).plus(abs(root.times(at(derivatives.get(1), variable, root))));
        Expr near = slope.pow(Rational.of(line.power()))
                .times(distance.pow(Rational.of(left)))
                .times(series.pow(Rational.of(other.power())));
        Expr far = line.base().pow(Rational.of(line.power())).times(other.base().pow(Rational.of(other.power())));
        // Where the written formula overflows, so does its rounding, and the difference is no number.
        Expr test = Expr.call(Function.LESS_OR_EQUAL, gap.minus(ROUNDING.times(noise)), Rational.ZERO);
        return Expr.call(Function.IF, test, near, far);
    }

    /** G/(v − v₀)^m near v₀, given G and its first m derivatives. */
    private static Expr series(List<Expr> derivatives, Expr variable, Expr root, Expr distance) {
        int order = derivatives.size() - 1;
        Expr derivative = derivatives.get(order);
        long factorial = 1;
        for (int k = 2; k <= order; k++) {
            factorial *= k;
        }
        List<Expr> terms = new ArrayList<>();
        for (int k = 0; k < TERMS; k++) {
            derivative = k == 0 ? derivative : derivative(derivative, variable);
            factorial *= k == 0 ? 1 : order + k;
            terms.add(at(derivative, variable, root)
                    .times(distance.pow(Rational.of(k)))
                    .times(Rational.of(1, factorial)));
        }
        return Expr.sum(terms);
    }

    private boolean vanishes(Expr formula) {
        Map<String, Double> values = CompiledSystem.genericPoint(formula, constants);
        double size = Evaluation.of(magnitude(formula), values, GENERIC_TIME);
        return Math.abs(Evaluation.of(formula, values, GENERIC_TIME)) <= ZERO * size && Double.isFinite(size);
    }

    /** The size of which a formula's rounding is a part. */
    private static Expr magnitude(Expr formula) {
        if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            return formula.map(RemovableSingularities::magnitude);
        }
        boolean logarithm = formula instanceof Expr.Call call && call.function() == Function.LN;
        return logarithm ? abs(formula).plus(Rational.ONE) : abs(formula);
    }

    private static Expr abs(Expr formula) {
        if (formula instanceof Rational number) {
            return number.signum() < 0 ? number.negate() : number;
        }
        return Expr.call(Function.ABS, formula);
    }

    private static Expr derivative(Expr formula, Expr variable) {
        return variable instanceof Expr.Symbol symbol
                ? Derivatives.of(formula, symbol.name())
                : Derivatives.byTime(formula);
    }

    /** The formula at a value of the variable. What that makes exp(0) is folded, so that it costs nothing later. */
    private static Expr at(Expr formula, Expr variable, Expr value) {
        Expr changed = formula.equals(variable) ? value : formula.map(operand -> at(operand, variable, value));
        return changed.equals(Expr.call(Function.EXP, Rational.ZERO)) ? Rational.ONE : changed;
    }
}
