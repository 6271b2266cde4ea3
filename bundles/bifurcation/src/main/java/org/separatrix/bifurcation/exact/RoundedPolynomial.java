package org.separatrix.bifurcation.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;

/** A polynomial in double precision. */
final class RoundedPolynomial {
    private final double[] coefficients;
    private final int[][] exponents;

    RoundedPolynomial(MultivariatePolynomial<BigInteger> polynomial) {
        List<Monomial<BigInteger>> terms = List.copyOf(polynomial.collection());
        coefficients = terms.stream()
                .mapToDouble(term -> term.coefficient.doubleValue())
                .toArray();
        exponents = terms.stream().map(term -> term.exponents).toArray(int[][]::new);
    }

    double value(double[] point) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += term(i, point, -1);
        }
        return sum;
    }

    /** The sum of the terms' absolute values, by which the rounding error of the value goes. */
    double size(double[] point) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += Math.abs(term(i, point, -1));
        }
        return sum;
    }

    double[] gradient(double[] point) {
        double[] gradient = new double[point.length];
        for (int i = 0; i < coefficients.length; i++) {
            for (int variable = 0; variable < point.length; variable++) {
                if (exponents[i][variable] > 0) {
                    gradient[variable] += exponents[i][variable] * term(i, point, variable);
                }
            }
        }
        return gradient;
    }

    /** A term, with one factor of the given variable left out. */
    private double term(int index, double[] point, int lowered) {
        double product = coefficients[index];
        for (int variable = 0; variable < point.length; variable++) {
            for (int k = variable == lowered ? 1 : 0; k < exponents[index][variable]; k++) {
                product *= point[variable];
            }
        }
        return product;
    }
}
