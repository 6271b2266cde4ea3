package org.separatrix.toolbox.scalar;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Numbers;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.api.model.Expr;

/**
 * The variables of a field of rational functions, and the irreducible polynomials met in it so far. A variable is a
 * symbol, or a constant such as exp(1) that is taken for one. The last variable is kept for the unknown of a
 * polynomial that is to be factored.
 */
final class Indeterminates {
    private final PolynomialRing ring;
    private final int capacity;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Expr> meanings = new HashMap<>();
    private final List<FingerprintedPolynomial> factors = new ArrayList<>();
    private final FingerprintedPolynomial one;

    Indeterminates(int capacity) {
        this.capacity = capacity;
        ring = PolynomialRing.of(IntStream.rangeClosed(0, capacity)
                .mapToObj(Indeterminates::placeholder)
                .toList());
        one = FingerprintedPolynomial.of(ring.polynomials().getOne());
        for (int i = 0; i <= capacity; i++) {
            factors.add(FingerprintedPolynomial.of(one.polynomial().createMonomial(i, 1)));
        }
    }

    private static String placeholder(int index) {
        return "#" + index;
    }

    /** The variable that stands for a formula; nothing if it is new and there is no room for it. */
    Optional<Scalar> variable(Expr meaning, Ball value, boolean symbolic) {
        int index = 0;
        while (index < variables.size() && !variables.get(index).meaning().equals(meaning)) {
            index++;
        }
        if (index == capacity) {
            return Optional.empty();
        }
        if (index == variables.size()) {
            variables.add(new Variable(meaning, value, symbolic));
            meanings.put(placeholder(index), meaning);
        }
        return Optional.of(RationalFunction.factor(this, index));
    }

    /** The index of the unknown, as a variable and as a factor. */
    int unknown() {
        return capacity;
    }

    FingerprintedPolynomial one() {
        return one;
    }

    int factorCount() {
        return factors.size();
    }

    FingerprintedPolynomial factor(int index) {
        return factors.get(index);
    }

    /** Learns the factors of a polynomial that has no content and none of the known ones. */
    void learnFactorsOf(MultivariatePolynomial<BigInteger> polynomial) {
        for (var factor : isPlainlyIrreducible(polynomial) ? List.of(polynomial) : Polynomials.factors(polynomial)) {
            factors.add(FingerprintedPolynomial.of(factor));
        }
    }

    /** A x + B is irreducible if A or B is one term and no variable divides both. This spares most factorisations. */
    private static boolean isPlainlyIrreducible(MultivariatePolynomial<BigInteger> polynomial) {
        for (int i = 0; i < polynomial.nVariables; i++) {
            if (polynomial.degree(i) == 1) {
                int terms = polynomial.coefficientOf(i, 1).size();
                if (terms == 1 || terms == polynomial.size() - 1) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isSymbolic(MultivariatePolynomial<BigInteger> polynomial) {
        for (int i = 0; i < variables.size(); i++) {
            if (variables.get(i).symbolic() && polynomial.degree(i) > 0) {
                return true;
            }
        }
        return false;
    }

    Ball value(MultivariatePolynomial<BigInteger> polynomial) {
        Scalar sum = Scalar.zero();
        for (var term : polynomial) {
            Scalar product = Scalar.of(Numbers.rational(term.coefficient));
            for (int i = 0; i < variables.size(); i++) {
                product = product.times(variables.get(i).value().pow(term.exponents[i]));
            }
            sum = sum.plus(product);
        }
        return sum.ball();
    }

    Expr formula(MultivariatePolynomial<BigInteger> polynomial) {
        return ring.expr(polynomial).substitute(meanings);
    }

    private record Variable(Expr meaning, Ball value, boolean symbolic) {}
}
