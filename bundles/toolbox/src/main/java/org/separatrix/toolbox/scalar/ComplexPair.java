package org.separatrix.toolbox.scalar;

import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A complex number whose imaginary part is not exactly zero. */
final class ComplexPair extends Scalar {
    private final Scalar real;
    private final Scalar imaginary;

    ComplexPair(Scalar real, Scalar imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    @Override
    int rank() {
        return COMPLEX;
    }

    @Override
    Scalar add(Scalar lower) {
        return complex(real.plus(lower.real()), imaginary.plus(lower.imaginary()));
    }

    @Override
    Scalar multiply(Scalar lower) {
        return complex(
                real.times(lower.real()).minus(imaginary.times(lower.imaginary())),
                real.times(lower.imaginary()).plus(imaginary.times(lower.real())));
    }

    @Override
    Ball ball() {
        return real.ball();
    }

    @Override
    public Scalar negate() {
        return new ComplexPair(real.negate(), imaginary.negate());
    }

    @Override
    public Scalar inverse() {
        return real.isZero()
                ? new ComplexPair(real, imaginary.inverse().negate())
                : conjugate().times(norm().inverse());
    }

    @Override
    public Expr formula() {
        Expr unit = Rational.of(-1).pow(Rational.of(1, 2));
        return part(real).plus(part(imaginary).times(unit));
    }

    private static Expr part(Scalar part) {
        return part.mayBeZero() ? Rational.ZERO : part.formula();
    }

    @Override
    public boolean mayBeZero() {
        return real.mayBeZero() && imaginary.mayBeZero();
    }

    @Override
    public Sign sign() {
        return real.sign();
    }

    @Override
    public boolean isExact() {
        return real.isExact() && imaginary.isExact();
    }

    @Override
    public boolean isSymbolic() {
        return real.isSymbolic() || imaginary.isSymbolic();
    }

    @Override
    public Scalar real() {
        return real;
    }

    @Override
    public Scalar imaginary() {
        return imaginary;
    }

    @Override
    int size() {
        return 1 + real.size() + imaginary.size();
    }
}
