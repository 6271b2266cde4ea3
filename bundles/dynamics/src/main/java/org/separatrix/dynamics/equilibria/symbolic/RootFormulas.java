package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * The zeros of a polynomial of degree 1 or 2 with formulas for coefficients.
 *
 * @param values the zeros, that with the plus sign before its root first
 * @param radicand what stands under the root, without square factors; 1 if there is no root
 */
record RootFormulas(List<Expr> values, Expr radicand) {
    private static final Rational HALF = Rational.of(1, 2);

    /** Under a longer root nothing cancels that would pay for the search. */
    private static final int LONGEST_RADICAND = 80;

    /** A longer discriminant has thousands of terms when it is multiplied out, so it stays b² − 4ac. */
    static final int LONGEST_DISCRIMINANT = 240;

    /** The coefficients, each factored, of the numerator of a formula in one of its variables, from the constant up. */
    static List<Expr> coefficients(Expr formula, Expr variable) {
        PolynomialRing ring = PolynomialRing.covering(List.of(variable, formula));
        int place = ring.variables().indexOf(variable);
        return Polynomials.coefficients(ring.numerator(formula), place).stream()
                .map(coefficient -> Collecting.throughout(Formulas.factor(ring.expr(coefficient))))
                .toList();
    }

    /** Solves an equation that is given by its two or three coefficients. */
    static RootFormulas of(List<Expr> coefficients) {
        if (coefficients.size() == 2) {
            return new RootFormulas(
                    List.of(tidy(coefficients.get(0).negate().over(coefficients.get(1)))), Rational.ONE);
        }
        Expr a = coefficients.get(2);
        Expr b = coefficients.get(1);
        Expr written = b.pow(Rational.of(2)).plus(tidy(Rational.of(-4).times(a).times(coefficients.get(0))));
        List<Expr> outside = new ArrayList<>();
        List<Expr> inside = new ArrayList<>();
        boolean lengthy = written.toString().length() > LONGEST_DISCRIMINANT;
        for (Expr factor : lengthy ? List.of(written) : factors(Formulas.factor(written))) {
            if (factor instanceof Expr.Power power && power.exponent() instanceof Rational count && count.isInteger()) {
                Rational pairs = Rational.of(count.numerator().shiftRight(1));
                outside.add(power.base().pow(pairs));
                inside.add(power.base().pow(count.subtract(pairs).subtract(pairs)));
            } else if (factor instanceof Rational number
                    && Formulas.simplify(number.abs().pow(HALF)) instanceof Rational root) {
                outside.add(root);
                inside.add(Rational.of(number.signum()));
            } else {
                inside.add(factor);
            }
        }
        Expr scale = Expr.product(outside);
        Expr radicand =
                lengthy ? written : Formulas.simplify(scale.equals(Rational.ONE) ? written : Expr.product(inside));
        if (radicand.toString().length() > LONGEST_DISCRIMINANT) {
            scale = Rational.ONE;
            radicand = written;
        }
        Expr root = scale.times(radicand.pow(HALF));
        boolean flip = a.toString().startsWith("-");
        Expr above = tidy(flip ? b : b.negate());
        Expr below =
                Collecting.throughout(Formulas.factor(Rational.of(flip ? -2 : 2).times(a)));
        List<Expr> values = new ArrayList<>();
        for (Rational side : List.of(Rational.ONE, Rational.of(-1))) {
            // The textbook's shape is the easiest to read, so another must be much shorter to replace it.
            Expr textbook =
                    above.plus(side.times(shorter(root, written.pow(HALF)))).over(below);
            Expr cancelled = above.plus(side.times(root)).over(below);
            cancelled = radicand.toString().length() > LONGEST_RADICAND ? cancelled : Formulas.simplify(cancelled);
            values.add(
                    radicand.equals(Rational.ONE)
                                    || 5 * cancelled.toString().length()
                                            < 4 * textbook.toString().length()
                            ? cancelled
                            : textbook);
        }
        return new RootFormulas(values, radicand);
    }

    /** The factors of a product; anything else is its own factor. */
    static List<Expr> factors(Expr formula) {
        return formula instanceof Expr.Product ? formula.operands() : List.of(formula);
    }

    /** The factored form, which shows where a formula changes sign, unless another is much shorter. */
    static Expr tidy(Expr formula) {
        Expr product = Formulas.factor(formula);
        Expr factored = Collecting.throughout(product);
        if (!factored.equals(product)) {
            // Once a sum has been grouped, only the formula as it came can be shorter.
            return 2 * factored.toString().length() <= 3 * formula.toString().length() ? factored : formula;
        }
        Expr shortest = product.operands().isEmpty() ? product : Collecting.throughout(Formulas.simplify(formula));
        return 2 * factored.toString().length() <= 3 * shortest.toString().length() ? factored : shortest;
    }

    /** The shorter of two formulas; the first if there is nothing to choose. */
    static Expr shorter(Expr a, Expr b) {
        return b.toString().length() < a.toString().length() ? b : a;
    }
}
