package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;

/** A polynomial in one unknown. A leading coefficient that may be zero is taken to be zero. Immutable. */
public final class Polynomial {
    private final List<Scalar> coefficients;

    private Polynomial(List<Scalar> coefficients) {
        this.coefficients = coefficients;
    }

    /** The polynomial with these coefficients, from the constant term up. */
    public static Polynomial of(List<Scalar> coefficients) {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).mayBeZero()) {
            length--;
        }
        return new Polynomial(List.copyOf(coefficients.subList(0, length)));
    }

    /** The polynomial of at most this degree whose k-th coefficient is given by a rule. */
    public static Polynomial of(int degree, IntFunction<Scalar> coefficient) {
        return of(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** The coefficient of a power. */
    public Scalar get(int power) {
        return power < coefficients.size() ? coefficients.get(power) : Scalar.zero();
    }

    List<Scalar> coefficients() {
        return coefficients;
    }

    /** The value at a point. */
    public Scalar at(Scalar x) {
        Scalar value = Scalar.zero();
        for (int k = degree(); k >= 0; k--) {
            value = value.times(x).plus(get(k));
        }
        return value;
    }

    /** The derivative. */
    Polynomial derivative() {
        return of(degree() - 1, k -> get(k + 1).times(k + 1L));
    }

    /** p(-x). */
    Polynomial mirrored() {
        return of(degree(), k -> k % 2 == 0 ? get(k) : get(k).negate());
    }

    Polynomial times(Polynomial other) {
        return of(degree() + other.degree(), k -> {
            Scalar sum = Scalar.zero();
            for (int j = 0; j <= k; j++) {
                sum = sum.plus(get(j).times(other.get(k - j)));
            }
            return sum;
        });
    }

    /** The quotient and the remainder. */
    List<Polynomial> divide(Polynomial divisor) {
        List<Scalar> rest = new ArrayList<>(coefficients);
        List<Scalar> quotient = new ArrayList<>();
        Scalar scale = divisor.get(divisor.degree()).inverse();
        for (int shift = degree() - divisor.degree(); shift >= 0; shift--) {
            Budget.check();
            Scalar factor = rest.remove(rest.size() - 1).times(scale);
            quotient.add(0, factor);
            for (int k = 0; k < divisor.degree(); k++) {
                rest.set(shift + k, rest.get(shift + k).minus(factor.times(divisor.get(k))));
            }
        }
        return List.of(of(quotient), of(rest));
    }

    /** The monic greatest common divisor of two exact polynomials. */
    public Polynomial gcd(Polynomial other) {
        Polynomial a = this;
        Polynomial b = other;
        while (b.degree() > 0) {
            Polynomial rest = a.divide(b).get(1);
            a = b;
            b = rest.monic();
        }
        return b.degree() == 0 ? of(List.of(Scalar.one())) : a.monic();
    }

    /** Without this the coefficients of successive remainders grow exponentially. */
    private Polynomial monic() {
        return degree() <= 0 ? this : divide(of(List.of(get(degree())))).get(0);
    }
}
