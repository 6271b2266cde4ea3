package org.separatrix.algebra.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** An immutable polynomial in one variable with whole coefficients. */
public final class IntegerPolynomial {
    private static final int[] SMALL_PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    private final BigInteger[] coefficients;

    IntegerPolynomial(BigInteger... coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].signum() == 0) {
            length--;
        }
        this.coefficients = length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length);
    }

    /** The polynomial with these coefficients, from the constant term up. */
    public static IntegerPolynomial of(List<BigInteger> coefficients) {
        return new IntegerPolynomial(coefficients.toArray(new BigInteger[0]));
    }

    /** The polynomial with these coefficients, from the constant term up. */
    public static IntegerPolynomial of(long... coefficients) {
        return new IntegerPolynomial(
                Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
    }

    /** A polynomial of Rings in which at most one variable appears. */
    public static IntegerPolynomial of(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
        if (polynomial.nUsedVariables() > 1) {
            throw new IllegalArgumentException("more than one variable appears in " + polynomial);
        }
        BigInteger[] coefficients = zeros(Math.max(0, polynomial.degree()) + 1);
        for (var term : polynomial) {
            coefficients[term.totalDegree] = Numbers.toJava(term.coefficient);
        }
        return new IntegerPolynomial(coefficients);
    }

    static BigInteger[] zeros(int count) {
        BigInteger[] zeros = new BigInteger[count];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** The degree; -1 for the zero polynomial. */
    public int degree() {
        return coefficients.length - 1;
    }

    /** The coefficient of a power. */
    public BigInteger coefficient(int power) {
        return power >= 0 && power < coefficients.length ? coefficients[power] : BigInteger.ZERO;
    }

    /** The coefficients, from the constant term up. */
    public List<BigInteger> coefficients() {
        return List.of(coefficients);
    }

    BigInteger leading() {
        return coefficient(degree());
    }

    IntegerPolynomial add(IntegerPolynomial other) {
        BigInteger[] sum = new BigInteger[Math.max(degree(), other.degree()) + 1];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = coefficient(i).add(other.coefficient(i));
        }
        return new IntegerPolynomial(sum);
    }

    IntegerPolynomial multiply(IntegerPolynomial other) {
        BigInteger[] product = zeros(Math.max(0, degree() + other.degree() + 1));
        for (int i = 0; i <= degree(); i++) {
            Budget.check();
            for (int j = 0; j <= other.degree(); j++) {
                product[i + j] = product[i + j].add(coefficients[i].multiply(other.coefficients[j]));
            }
        }
        return new IntegerPolynomial(product);
    }

    IntegerPolynomial multiply(BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? this : multiply(new IntegerPolynomial(factor));
    }

    IntegerPolynomial divide(BigInteger divisor) {
        BigInteger[] quotient = new BigInteger[coefficients.length];
        for (int i = 0; i < quotient.length; i++) {
            Budget.check();
            quotient[i] = coefficients[i].divide(divisor);
        }
        return new IntegerPolynomial(quotient);
    }

    /** The quotient and remainder of this times lc^(difference of degrees + 1), by a divisor with leading term lc. */
    IntegerPolynomial[] pseudoDivide(IntegerPolynomial divisor) {
        int steps = degree() - divisor.degree() + 1;
        BigInteger[] rest = multiply(divisor.leading().pow(steps)).coefficients.clone();
        BigInteger[] quotient = new BigInteger[steps];
        for (int i = steps - 1; i >= 0; i--) {
            Budget.check();
            quotient[i] = rest[i + divisor.degree()].divide(divisor.leading());
            for (int j = 0; j <= divisor.degree(); j++) {
                rest[i + j] = rest[i + j].subtract(quotient[i].multiply(divisor.coefficients[j]));
            }
        }
        return new IntegerPolynomial[] {new IntegerPolynomial(quotient), new IntegerPolynomial(rest)};
    }

    /** The greatest common divisor of a number and all coefficients. */
    BigInteger content(BigInteger number) {
        BigInteger common = number.abs();
        for (int i = degree(); i >= 0 && !common.equals(BigInteger.ONE); i--) {
            Budget.check();
            common = common.gcd(coefficients[i]);
        }
        return common;
    }

    /** This polynomial with coprime coefficients, the leading one positive. */
    public IntegerPolynomial primitive() {
        return divide(content(leading()).multiply(BigInteger.valueOf(leading().signum())));
    }

    /** The value at p/q, times q to the degree. */
    BigInteger scaledValue(BigInteger p, BigInteger q) {
        BigInteger value = leading();
        BigInteger scale = BigInteger.ONE;
        for (int i = degree() - 1; i >= 0; i--) {
            Budget.check();
            scale = scale.multiply(q);
            value = value.multiply(p).add(coefficients[i].multiply(scale));
        }
        return value;
    }

    /** A quadratic or cubic that factors has a rational root, and so one modulo any prime that keeps its degree. */
    boolean isPlainlyIrreducible() {
        for (int i = 0; i < SMALL_PRIMES.length && (degree() == 2 || degree() == 3); i++) {
            BigInteger prime = BigInteger.valueOf(SMALL_PRIMES[i]);
            boolean rootless = leading().mod(prime).signum() != 0;
            for (int x = 0; rootless && x < SMALL_PRIMES[i]; x++) {
                rootless = scaledValue(BigInteger.valueOf(x), BigInteger.ONE)
                                .mod(prime)
                                .signum()
                        != 0;
            }
            if (rootless) {
                return true;
            }
        }
        return false;
    }

    /** The distinct irreducible factors that are not numbers, each {@link #primitive}. */
    public List<IntegerPolynomial> factors() {
        if (degree() < 2 || isPlainlyIrreducible()) {
            return degree() < 1 ? List.of() : List.of(primitive());
        }
        // Rings returns a lone power of x as it stands.
        if (Arrays.stream(coefficients).filter(value -> value.signum() != 0).count() == 1) {
            return List.of(of(0, 1));
        }
        var converted = new cc.redberry.rings.bigint.BigInteger[coefficients.length];
        Arrays.setAll(converted, i -> Numbers.toRings(coefficients[i]));
        List<IntegerPolynomial> factors = new ArrayList<>();
        for (var factor : UnivariateFactorization.Factor(UnivariatePolynomial.create(Rings.Z, converted)).factors) {
            BigInteger[] back = new BigInteger[factor.degree() + 1];
            Arrays.setAll(back, i -> Numbers.toJava(factor.get(i)));
            IntegerPolynomial found = new IntegerPolynomial(back).primitive();
            if (found.degree() > 0 && !factors.contains(found)) {
                factors.add(found);
            }
        }
        return factors;
    }

    /** This polynomial as a formula in x, highest power first. */
    public Expr expr(Expr x) {
        List<Expr> terms = new ArrayList<>();
        for (int i = degree(); i >= 0; i--) {
            terms.add(Rational.of(coefficients[i]).times(x.pow(Rational.of(i))));
        }
        terms.removeIf(Rational.ZERO::equals);
        return Expr.sum(terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntegerPolynomial that && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }

    @Override
    public String toString() {
        return expr(Expr.symbol("x")).toString();
    }
}
