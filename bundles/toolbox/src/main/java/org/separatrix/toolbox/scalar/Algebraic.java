package org.separatrix.toolbox.scalar;

import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;

/** An irrational element of a real number field. */
final class Algebraic extends Scalar {
    private final AlgebraicNumber number;
    private @Nullable Ball enclosure;

    private Algebraic(AlgebraicNumber number) {
        this.number = number;
    }

    static Scalar of(AlgebraicNumber number) {
        return number.rational().map(Scalar::of).orElseGet(() -> new Algebraic(number));
    }

    private AlgebraicNumber lift(Scalar x) {
        return x instanceof Fraction fraction ? number.field().of(fraction.number()) : ((Algebraic) x).number;
    }

    @Override
    int rank() {
        return GROUND;
    }

    @Override
    Scalar add(Scalar lower) {
        return of(number.add(lift(lower)));
    }

    @Override
    Scalar multiply(Scalar lower) {
        Budget.check();
        return of(number.multiply(lift(lower)));
    }

    @Override
    Ball ball() {
        if (enclosure == null) {
            double value = number.doubleValue();
            enclosure = new Ball(value, Math.ulp(value));
        }
        return enclosure;
    }

    @Override
    public Scalar negate() {
        return new Algebraic(number.negate());
    }

    @Override
    public Scalar inverse() {
        return new Algebraic(number.reciprocal());
    }

    @Override
    public Expr formula() {
        return number.expr();
    }

    @Override
    public boolean mayBeZero() {
        return false;
    }

    @Override
    public Sign sign() {
        return number.signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
}
