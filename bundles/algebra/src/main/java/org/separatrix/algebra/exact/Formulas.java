package org.separatrix.algebra.exact;

import java.util.List;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Puts formulas in the form a person would write. Calls and roots count as variables of their own, except that a
 * power of a root is reduced (sqrt(a)^2 is a). A formula too large to work on is returned as it came.
 */
public final class Formulas {
    private Formulas() {}

    /** The shortest of the formula's cancelled forms: factored, multiplied out, or term by term. */
    public static Expr simplify(Expr formula) {
        return rewrite(formula, true);
    }

    /** The formula as one cancelled quotient of irreducible factors. */
    public static Expr factor(Expr formula) {
        return rewrite(formula, false);
    }

    /** The formula as one cancelled quotient, with numerator and denominator multiplied out. */
    public static Expr expand(Expr formula) {
        try {
            PolynomialRing ring = PolynomialRing.alphabetical(formula);
            return ring.expr(ring.fraction(formula));
        } catch (ArithmeticException | Budget.Exceeded undefined) {
            return formula;
        }
    }

    /** Whether the formula is proved to be zero wherever it is defined. Identities of exp or sin are not known. */
    public static boolean isZero(Expr formula) {
        if (formula instanceof Rational number) {
            return number.signum() == 0;
        }
        try {
            Expr tidy = normalised(formula);
            PolynomialRing ring = PolynomialRing.covering(List.of(tidy));
            return ring.fraction(tidy).isZero();
        } catch (ArithmeticException | Budget.Exceeded undefined) {
            return false;
        }
    }

    private static Expr rewrite(Expr formula, boolean shortest) {
        if (formula.operands().isEmpty()) {
            return formula;
        }
        try {
            return Budget.run(ExactSeconds.TIDYING, Monitor.NONE, () -> rewritten(formula, shortest));
        } catch (ArithmeticException | Budget.Exceeded undefined) {
            return formula;
        }
    }

    private static Expr rewritten(Expr formula, boolean shortest) {
        Expr tidy = normalised(formula);
        PolynomialRing ring = PolynomialRing.alphabetical(tidy);
        var fraction = ring.fraction(tidy);
        Expr best = ring.factored(fraction);
        if (shortest) {
            for (Expr other : List.of(ring.expr(fraction), ring.factored(ring.rationalised(fraction)), tidy)) {
                best = other.toString().length() < best.toString().length() ? other : best;
            }
        }
        return best;
    }

    /** Calls and roots in one spelling, so that equal ones are seen to be equal: sqrt(8) is 2*sqrt(2), and exp(0) is 1. */
    private static Expr normalised(Expr formula) {
        if (formula instanceof Expr.Call || formula instanceof Expr.Code) {
            return PlainValues.fold(formula.map(Formulas::simplify));
        }
        if (formula instanceof Expr.Power power && !(power.exponent() instanceof Rational whole && whole.isInteger())) {
            Expr base = simplify(power.base());
            Expr exponent = simplify(power.exponent());
            if (base instanceof Rational number && exponent instanceof Rational fraction && !fraction.isInteger()) {
                return Numbers.root(number, fraction);
            }
            return base.pow(exponent);
        }
        return formula.map(Formulas::normalised);
    }
}
