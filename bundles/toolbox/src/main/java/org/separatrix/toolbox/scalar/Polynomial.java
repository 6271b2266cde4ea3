package org.separatrix.toolbox.scalar;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Euclid;

/** A polynomial in one unknown. A leading coefficient that may be zero is taken to be zero. Immutable. */
public final class Polynomial {
    private static final Euclid<Scalar> EUCLID =
            new Euclid<>(Scalar::of, Scalar::plus, Scalar::times, Scalar::inverse, Scalar::mayBeZero);

    private final List<Scalar> coefficients;

    private Polynomial(List<Scalar> coefficients) {
        this.coefficients = coefficients;
    }

    /** The polynomial with these coefficients, from the constant term up. */
    public static Polynomial of(List<Scalar> coefficients) {
        return new Polynomial(EUCLID.trimmed(coefficients));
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
        return EUCLID.at(coefficients, x);
    }

    /** The derivative. */
    Polynomial derivative() {
        return new Polynomial(EUCLID.derivative(coefficients));
    }

    /** p(-x). */
    Polynomial mirrored() {
        return of(degree(), k -> k % 2 == 0 ? get(k) : get(k).negate());
    }

    Polynomial times(Polynomial other) {
        return new Polynomial(EUCLID.times(coefficients, other.coefficients));
    }

    /** The quotient, if the division leaves nothing over. */
    Optional<Polynomial> over(Polynomial divisor) {
        Euclid.Division<Scalar> division = EUCLID.divide(coefficients, divisor.coefficients);
        return division.remainder().isEmpty() ? Optional.of(new Polynomial(division.quotient())) : Optional.empty();
    }

    /** The quotient by a polynomial that is known to divide this. */
    Polynomial without(Polynomial factor) {
        return new Polynomial(EUCLID.divide(coefficients, factor.coefficients).quotient());
    }

    /** The monic greatest common divisor of two exact polynomials. */
    public Polynomial gcd(Polynomial other) {
        return new Polynomial(EUCLID.gcd(coefficients, other.coefficients));
    }
}
