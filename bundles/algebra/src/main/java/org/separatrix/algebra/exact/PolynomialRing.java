package org.separatrix.algebra.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rationals;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.separatrix.api.model.Expr;

/**
 * Polynomials with whole coefficients, and their quotients, in a list of variables: the bridge between formulas and
 * Rings. A variable is a symbol, or any formula that is no sum, product or whole power, such as exp(x) or sqrt(2).
 *
 * <p>Rings' polynomials are mutable: {@code a.add(b)} changes a. Use {@link #polynomials()} or {@code clone()}.
 */
public final class PolynomialRing {
    /** A higher power of a sum is not multiplied out. */
    private static final int HIGHEST_POWER = 1000;

    private final List<Expr> variables;
    private final PolynomialPrinter printer;
    private final MultivariateRing<MultivariatePolynomial<BigInteger>> polynomials;
    private final Rationals<MultivariatePolynomial<BigInteger>> fractions;

    private PolynomialRing(List<Expr> variables) {
        this.variables = List.copyOf(variables);
        printer = new PolynomialPrinter(this.variables);
        polynomials = Rings.MultivariateRingZ(Math.max(1, variables.size()));
        fractions = Rings.Frac(polynomials);
    }

    /** The ring in these symbols. */
    public static PolynomialRing of(List<String> names) {
        return covering(names, List.of());
    }

    /** The ring in which all these formulas are rational functions. */
    public static PolynomialRing covering(List<Expr> formulas) {
        return covering(List.of(), formulas);
    }

    /** The ring in these symbols, followed by whatever else the formulas need to be rational functions. */
    public static PolynomialRing covering(List<String> names, List<Expr> formulas) {
        Set<Expr> found = new LinkedHashSet<>();
        for (String name : names) {
            found.add(Expr.symbol(name));
        }
        for (Expr formula : formulas) {
            Kernels.collect(formula, found);
        }
        return new PolynomialRing(new ArrayList<>(found));
    }

    /** The ring of a formula with its symbols in one order, so that equal formulas come out alike. */
    public static PolynomialRing alphabetical(Expr formula) {
        List<String> names = new ArrayList<>(formula.symbols());
        names.sort(null);
        names.sort(String.CASE_INSENSITIVE_ORDER);
        return covering(names, List.of(formula));
    }

    /** Whether a formula is a quotient of polynomials in these symbols, whatever its coefficients are. */
    public static boolean isRational(Expr formula, Collection<String> names) {
        Set<Expr> found = new LinkedHashSet<>();
        Kernels.collect(formula, found);
        for (Expr kernel : found) {
            if (!(kernel instanceof Expr.Symbol) && !Collections.disjoint(kernel.symbols(), names)) {
                return false;
            }
        }
        return true;
    }

    /** The variables, in the order of Rings' exponents. */
    public List<Expr> variables() {
        return variables;
    }

    /** The place of a symbol among the variables, or -1. */
    public int indexOf(String name) {
        return variables.indexOf(Expr.symbol(name));
    }

    /** The arithmetic of polynomials. */
    public MultivariateRing<MultivariatePolynomial<BigInteger>> polynomials() {
        return polynomials;
    }

    /** The arithmetic of rational functions. */
    public Rationals<MultivariatePolynomial<BigInteger>> fractions() {
        return fractions;
    }

    /**
     * The formula as a cancelled quotient, with powers of roots reduced.
     *
     * @throws ArithmeticException if it divides by zero
     * @throws IllegalArgumentException if it holds something that is no variable of this ring
     */
    public Rational<MultivariatePolynomial<BigInteger>> fraction(Expr formula) {
        return reduced(unreduced(formula));
    }

    /** The numerator of the formula's cancelled quotient. */
    public MultivariatePolynomial<BigInteger> numerator(Expr formula) {
        return fraction(formula).numerator().clone();
    }

    /** The cancelled quotient with powers of roots left as they come, which keeps the factors of a product apart. */
    Rational<MultivariatePolynomial<BigInteger>> unreduced(Expr formula) {
        Budget.check();
        if (formula instanceof org.separatrix.api.model.Rational number) {
            return fractions.mk(
                    polynomials.valueOfBigInteger(Numbers.toRings(number.numerator())),
                    polynomials.valueOfBigInteger(Numbers.toRings(number.denominator())));
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            var value = unreduced(formula.operands().get(0));
            for (Expr operand : formula.operands().subList(1, formula.operands().size())) {
                value = formula instanceof Expr.Sum
                        ? value.add(unreduced(operand))
                        : value.multiply(unreduced(operand));
            }
            return value;
        } else if (formula instanceof Expr.Power power
                && power.exponent() instanceof org.separatrix.api.model.Rational exponent) {
            if (exponent.numerator().abs().compareTo(java.math.BigInteger.valueOf(HIGHEST_POWER)) > 0) {
                throw new Budget.Exceeded("it has a power above " + HIGHEST_POWER);
            }
            var base = exponent.isInteger() ? unreduced(power.base()) : variable(Kernels.rootOf(power));
            if (base.isZero() && exponent.signum() < 0) {
                throw new ArithmeticException("division by zero");
            }
            return (exponent.signum() < 0 ? base.reciprocal() : base)
                    .pow(Math.abs(exponent.numerator().intValue()));
        }
        return variable(formula);
    }

    private Rational<MultivariatePolynomial<BigInteger>> variable(Expr kernel) {
        int index = variables.indexOf(kernel);
        if (index < 0) {
            throw new IllegalArgumentException(kernel + " is none of " + variables);
        }
        return fractions.mkNumerator(polynomials.variable(index));
    }

    Rational<MultivariatePolynomial<BigInteger>> reduced(MultivariatePolynomial<BigInteger> polynomial) {
        return reduced(fractions.mkNumerator(polynomial));
    }

    /** The same quotient, with each root to a power below its degree. */
    public Rational<MultivariatePolynomial<BigInteger>> reduced(Rational<MultivariatePolynomial<BigInteger>> fraction) {
        var value = fraction;
        for (int i = variables.size() - 1; i >= 0; i--) {
            int degree = Kernels.degree(variables.get(i));
            if (degree > 0
                    && Math.max(value.numerator().degree(i), value.denominator().degree(i)) >= degree) {
                var power = unreduced(Kernels.leadingPower(variables.get(i)));
                var below = reduced(value.denominator(), i, degree, power);
                if (below.isZero()) {
                    throw new ArithmeticException("division by zero");
                }
                value = reduced(value.numerator(), i, degree, power).divide(below);
            }
        }
        return value;
    }

    private Rational<MultivariatePolynomial<BigInteger>> reduced(
            MultivariatePolynomial<BigInteger> polynomial,
            int variable,
            int degree,
            Rational<MultivariatePolynomial<BigInteger>> power) {
        var value = fractions.mkNumerator(polynomial);
        while (value.numerator().degree(variable) >= degree) {
            var low = polynomials.getZero();
            var high = polynomials.getZero();
            for (Monomial<BigInteger> term : value.numerator()) {
                if (term.exponents[variable] < degree) {
                    low.add(term);
                } else {
                    high.add(term.set(variable, term.exponents[variable] - degree));
                }
            }
            value = power.multiply(high).add(low).divide(value.denominator());
        }
        return value;
    }

    /** The same quotient with no square root in its denominator, as far as conjugates can do that. */
    public Rational<MultivariatePolynomial<BigInteger>> rationalised(
            Rational<MultivariatePolynomial<BigInteger>> fraction) {
        var value = fraction;
        for (int i = variables.size() - 1; i >= 0; i--) {
            if (variables.get(i) instanceof Expr.Power
                    && Kernels.degree(variables.get(i)) == 2
                    && value.denominator().degree(i) == 1) {
                var conjugate = value.denominator()
                        .composition(i, polynomials.variable(i).negate());
                var below = reduced(polynomials.multiply(value.denominator(), conjugate));
                if (!below.isZero()) {
                    value = reduced(polynomials.multiply(value.numerator(), conjugate))
                            .divide(below);
                }
            }
        }
        return value;
    }

    /** A polynomial as a sum of terms. */
    public Expr expr(MultivariatePolynomial<BigInteger> polynomial) {
        return printer.sum(polynomial);
    }

    /** A quotient with its numerator and denominator multiplied out. */
    public Expr expr(Rational<MultivariatePolynomial<BigInteger>> fraction) {
        return printer.quotient(fraction.numerator(), fraction.denominator());
    }

    /** A polynomial as a product of irreducible factors. */
    public Expr factored(MultivariatePolynomial<BigInteger> polynomial) {
        return printer.factored(polynomial, polynomials.getOne());
    }

    /** A quotient of irreducible factors. */
    public Expr factored(Rational<MultivariatePolynomial<BigInteger>> fraction) {
        return printer.factored(fraction.numerator(), fraction.denominator());
    }
}
