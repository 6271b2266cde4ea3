package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Operations on polynomials with whole coefficients. None changes its arguments. */
public final class Polynomials {
    private Polynomials() {}

    /** The polynomial without the common factor of its coefficients, and with a positive leading term. */
    public static MultivariatePolynomial<BigInteger> normalised(MultivariatePolynomial<BigInteger> polynomial) {
        if (polynomial.isZero()) {
            return polynomial;
        }
        var primitive = polynomial.clone().primitivePart();
        return primitive.lc().signum() < 0 ? primitive.negate() : primitive;
    }

    /** The distinct irreducible factors that are not numbers, each {@link #normalised}. */
    public static List<MultivariatePolynomial<BigInteger>> factors(MultivariatePolynomial<BigInteger> polynomial) {
        return new ArrayList<>(factorisation(polynomial).keySet());
    }

    /** The same factors with their multiplicities, in an order that depends on the polynomial alone. */
    public static Map<MultivariatePolynomial<BigInteger>, Integer> factorisation(
            MultivariatePolynomial<BigInteger> polynomial) {
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>();
        if (polynomial.isConstant()) {
            return factors;
        }
        Monomial<BigInteger> shared = polynomial.monomialContent();
        for (int i = 0; i < polynomial.nVariables; i++) {
            if (shared.exponents[i] > 0) {
                factors.put(polynomial.createMonomial(i, 1), shared.exponents[i]);
            }
        }
        var rest = normalised(polynomial.clone().divideDegreeVectorOrNull(shared));
        Map<MultivariatePolynomial<BigInteger>, Integer> sorted = new TreeMap<>();
        addFactors(rest, sorted);
        factors.putAll(sorted);
        return factors;
    }

    /** Most polynomials are a content times an irreducible part, which is far cheaper to prove than to find by search. */
    private static void addFactors(
            MultivariatePolynomial<BigInteger> polynomial, Map<MultivariatePolynomial<BigInteger>, Integer> factors) {
        int variable = -1;
        for (int i = 0; i < polynomial.nVariables; i++) {
            if (polynomial.degree(i) > 0 && (variable < 0 || polynomial.degree(i) < polynomial.degree(variable))) {
                variable = i;
            }
        }
        if (variable < 0) {
            return;
        }
        var content = polynomial.createZero();
        var coefficients = coefficients(polynomial, variable);
        coefficients.sort(Comparator.comparingInt(MultivariatePolynomial::size));
        for (var coefficient : coefficients) {
            if (!coefficient.isZero() && (content.isZero() || !content.isConstant())) {
                content = content.isZero() ? coefficient : MultivariateGCD.PolynomialGCD(content, coefficient);
            }
        }
        if (!content.isConstant()) {
            addFactors(normalised(content), factors);
            addFactors(normalised(MultivariateDivision.divideExact(polynomial, normalised(content))), factors);
        } else if (polynomial.degree(variable) == 1 || hasIrreducibleImage(polynomial, variable)) {
            factors.merge(polynomial, 1, Integer::sum);
        } else {
            var found = MultivariateFactorization.Factor(polynomial);
            for (int i = 0; i < found.size(); i++) {
                if (!found.get(i).isConstant()) {
                    factors.merge(normalised(found.get(i)), found.getExponent(i), Integer::sum);
                }
            }
        }
    }

    /** Factors that all hold one variable stay factors when the others get values that keep the degree. */
    private static boolean hasIrreducibleImage(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        java.math.BigInteger[] image = IntegerPolynomial.zeros(polynomial.degree(variable) + 1);
        for (Monomial<BigInteger> term : polynomial) {
            java.math.BigInteger value = Numbers.toJava(term.coefficient);
            for (int i = 0; i < polynomial.nVariables; i++) {
                value = value.multiply(java.math.BigInteger.valueOf(i == variable ? 1 : 17 + 6L * i * i)
                        .pow(term.exponents[i]));
            }
            image[term.exponents[variable]] = image[term.exponents[variable]].add(value);
        }
        IntegerPolynomial univariate = new IntegerPolynomial(image);
        return univariate.degree() == image.length - 1
                && (univariate.isPlainlyIrreducible()
                        || (polynomial.nUsedVariables() > 1
                                && univariate.factors().equals(List.of(univariate.primitive()))));
    }

    /** The coefficients of the powers of one variable, from the constant term up. */
    public static List<MultivariatePolynomial<BigInteger>> coefficients(
            MultivariatePolynomial<BigInteger> polynomial, int variable) {
        List<MultivariatePolynomial<BigInteger>> coefficients = new ArrayList<>();
        for (int i = polynomial.degree(variable); i >= 0; i--) {
            coefficients.add(polynomial.createZero());
        }
        for (Monomial<BigInteger> term : polynomial) {
            coefficients.get(term.exponents[variable]).add(term.setZero(variable));
        }
        return coefficients;
    }

    /** The coefficient of the highest power of one variable. */
    static MultivariatePolynomial<BigInteger> initial(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        return coefficients(polynomial, variable).get(polynomial.degree(variable));
    }

    /** The polynomial with {@code above/below} for a variable, times {@code below} to its degree in that variable. */
    public static MultivariatePolynomial<BigInteger> substitute(
            MultivariatePolynomial<BigInteger> polynomial,
            int variable,
            MultivariatePolynomial<BigInteger> above,
            MultivariatePolynomial<BigInteger> below) {
        var coefficients = coefficients(polynomial, variable);
        var value = coefficients.get(coefficients.size() - 1);
        var scale = polynomial.createOne();
        for (int i = coefficients.size() - 2; i >= 0; i--) {
            scale.multiply(below);
            value.multiply(above).add(coefficients.get(i).multiply(scale));
        }
        return value;
    }

    /** Whether a polynomial is a factor of another. */
    public static boolean divides(
            MultivariatePolynomial<BigInteger> factor, MultivariatePolynomial<BigInteger> polynomial) {
        return polynomial.isZero() || MultivariateDivision.divideOrNull(polynomial, factor) != null;
    }

    /** The resultant in one variable. */
    public static MultivariatePolynomial<BigInteger> resultant(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b, int variable) {
        return Resultants.of(a, b, variable);
    }

    /** The remainder in one variable, after multiplying by a power of the divisor's leading coefficient. */
    public static MultivariatePolynomial<BigInteger> pseudoRemainder(
            MultivariatePolynomial<BigInteger> dividend, MultivariatePolynomial<BigInteger> divisor, int variable) {
        int degree = divisor.degree(variable);
        if (dividend.degree(variable) < degree) {
            return dividend;
        }
        var below = coefficients(divisor, variable);
        if (degree == 1) {
            return substitute(dividend, variable, below.get(0).negate(), below.get(1));
        }
        var rest = dividend.clone();
        while (rest.degree(variable) >= degree) {
            Budget.check();
            int top = rest.degree(variable);
            var leading = initial(rest, variable).multiply(rest.createMonomial(variable, top - degree));
            rest.multiply(below.get(degree)).subtract(leading.multiply(divisor));
        }
        return rest;
    }

    /** The degree of a product in one variable. */
    static int degree(List<MultivariatePolynomial<BigInteger>> factors, int variable) {
        int degree = 0;
        for (var factor : factors) {
            degree += factor.degree(variable);
        }
        return degree;
    }
}
