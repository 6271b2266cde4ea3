package org.separatrix.analysis.portrait.internal.cycles;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * Proves that a formula in the states keeps its sign wherever the populations are positive. A polynomial does if its terms all do,
 * at once or after it is multiplied by a power of 1 + x + y, which by Pólya's theorem succeeds for most that do.
 */
record SignProof(Set<String> populations) {
    private static final int POLYA_ROUNDS = 60;
    private static final int MOST_TERMS = 3000;
    private static final Set<Function> ENTIRE = Set.of(
            Function.PI,
            Function.EXP,
            Function.SIN,
            Function.COS,
            Function.ATAN,
            Function.SINH,
            Function.COSH,
            Function.TANH);

    /** Whether a formula is proved to be defined and analytic throughout. */
    boolean isSmooth(Expr formula) {
        if (formula instanceof Expr.Code || formula instanceof Expr.Call call && !ENTIRE.contains(call.function())) {
            return formula.symbols().isEmpty();
        }
        if (formula instanceof Expr.Power power && !formula.symbols().isEmpty()) {
            boolean whole = power.exponent() instanceof Rational exponent && exponent.isInteger();
            boolean polynomial = whole && ((Rational) power.exponent()).signum() > 0;
            int sign = polynomial ? 1 : sign(power.base(), true);
            if (sign == 0 || sign < 0 && !whole) {
                return false;
            }
        }
        return formula.operands().stream().allMatch(this::isSmooth);
    }

    /**
     * The sign of a smooth formula; 0 if none is proved.
     *
     * @param strict whether the formula must not even touch zero
     */
    int sign(Expr formula, boolean strict) {
        PolynomialRing ring = PolynomialRing.covering(List.of(formula));
        var fraction = ring.fraction(formula);
        return fraction.isZero()
                ? 0
                : sign(ring, fraction.numerator(), strict) * sign(ring, fraction.denominator(), false);
    }

    private int sign(PolynomialRing ring, MultivariatePolynomial<BigInteger> polynomial, boolean strict) {
        if (termsAgree(ring, polynomial, strict) != 0) {
            return termsAgree(ring, polynomial, strict);
        }
        int sign = polynomial.lc().signum();
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> factor :
                Polynomials.factorisation(polynomial).entrySet()) {
            boolean squared = factor.getValue() % 2 == 0;
            int own = squared && !strict ? 1 : afterPolya(ring, factor.getKey(), strict);
            sign *= squared ? Math.abs(own) : own;
        }
        return sign;
    }

    private int afterPolya(PolynomialRing ring, MultivariatePolynomial<BigInteger> polynomial, boolean strict) {
        var multiplier = polynomial.createOne();
        for (int i = 0; i < polynomial.nVariables; i++) {
            if (polynomial.degree(i) > 0 && isPositive(ring.variables().get(i))) {
                multiplier.add(polynomial.createMonomial(i, 1));
            }
        }
        var product = polynomial.clone();
        for (int round = 0; round < POLYA_ROUNDS && product.size() < MOST_TERMS; round++) {
            int sign = termsAgree(ring, product, strict);
            if (sign != 0 || multiplier.isOne()) {
                return sign;
            }
            product = product.multiply(multiplier);
        }
        return 0;
    }

    private int termsAgree(PolynomialRing ring, MultivariatePolynomial<BigInteger> polynomial, boolean strict) {
        int sign = polynomial.lc().signum();
        boolean someNeverZero = false;
        for (Monomial<BigInteger> term : polynomial) {
            boolean neverZero = true;
            for (int i = 0; i < term.exponents.length; i++) {
                boolean positive =
                        term.exponents[i] == 0 || isPositive(ring.variables().get(i));
                if (!positive && term.exponents[i] % 2 != 0) {
                    return 0;
                }
                neverZero &= positive;
            }
            someNeverZero |= neverZero;
            if (term.coefficient.signum() != sign) {
                return 0;
            }
        }
        return someNeverZero || !strict ? sign : 0;
    }

    private boolean isPositive(Expr variable) {
        if (variable.symbols().isEmpty()) {
            return IntervalProgram.enclose(variable).low() > 0;
        }
        return variable instanceof Expr.Symbol symbol && populations.contains(symbol.name())
                || variable instanceof Expr.Call call
                        && (call.function() == Function.EXP || call.function() == Function.COSH)
                || variable instanceof Expr.Power power && isPositive(power.base());
    }
}
