package org.separatrix.toolbox.scalar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** A real number known to lie within a radius of a double. Every operation adds its own rounding to the radius. */
final class Ball extends Scalar {
    /** Covers the rounding of the few operations that compute a radius. */
    private static final double OUTWARD = 1 + 0x1p-50;

    /** A double has no more digits than this that always survive a round trip. */
    private static final int DIGITS = 15;

    /** A function that bends within a ball may stray further than at its two ends; this allows for that. */
    private static final double BEND_MARGIN = 2;

    /** The elementary functions are good to one or two units of the last place, and those built of them to a few. */
    private static final double LIBRARY_ULPS = 8;

    private final double middle;
    private final double radius;

    Ball(double middle, double radius) {
        this.middle = middle;
        this.radius = radius;
    }

    static Scalar of(double middle, double radius) {
        return middle == 0 && radius == 0 ? zero() : new Ball(middle, radius);
    }

    private static Ball rounded(double middle, double radius) {
        return new Ball(middle, (radius + Math.ulp(middle)) * OUTWARD);
    }

    double middle() {
        return middle;
    }

    double radius() {
        return radius;
    }

    /** The image under a function that is smooth across the ball, and computed to a few units of the last place. */
    Ball map(DoubleUnaryOperator function) {
        double value = function.applyAsDouble(middle);
        double spread = Math.max(
                Math.abs(function.applyAsDouble(middle + radius) - value),
                Math.abs(function.applyAsDouble(middle - radius) - value));
        return new Ball(value, BEND_MARGIN * spread + LIBRARY_ULPS * Math.ulp(value));
    }

    /** The square root of a number that is known not to be negative. */
    Ball root() {
        double top = Math.sqrt(Math.abs(middle) + radius);
        return middle > radius ? rounded(Math.sqrt(middle), radius / Math.sqrt(middle)) : rounded(top / 2, top / 2);
    }

    @Override
    int rank() {
        return BALL;
    }

    @Override
    Ball add(Scalar lower) {
        Ball other = enclosure(lower);
        return rounded(middle + other.middle, radius + other.radius);
    }

    @Override
    Ball multiply(Scalar lower) {
        Ball other = enclosure(lower);
        return rounded(
                middle * other.middle,
                Math.abs(middle) * other.radius + Math.abs(other.middle) * radius + radius * other.radius);
    }

    private static Ball enclosure(Scalar scalar) {
        if (scalar.isSymbolic()) {
            throw new NoFormulaException("it involves a number that is known only approximately");
        }
        return scalar.ball();
    }

    @Override
    Ball ball() {
        return this;
    }

    @Override
    public Ball negate() {
        return new Ball(-middle, radius);
    }

    @Override
    public Ball inverse() {
        if (sign() == Sign.UNDECIDED) {
            throw new ArithmeticException("division by a number within its error of zero");
        }
        return reciprocal();
    }

    /** One over this, which is unbounded where this holds zero. */
    Ball reciprocal() {
        double size = Math.abs(middle);
        return rounded(1 / middle, size > radius ? radius / (size - radius) / size : Double.POSITIVE_INFINITY);
    }

    /** A decimal is carried as the root of a linear polynomial, which is the one formula that prints as a decimal. */
    @Override
    public Expr formula() {
        if (!Double.isFinite(middle)) {
            throw new ArithmeticException("a number is too large for floating point");
        }
        Rational size = Rational.of(BigDecimal.valueOf(Math.abs(middle)).round(new MathContext(DIGITS)));
        Expr decimal = size.isInteger() && size.numerator().bitLength() < Integer.SIZE
                ? size
                : new Expr.Root(List.of(size.numerator().negate(), size.denominator()), size, size);
        return middle < 0 ? decimal.negate() : decimal;
    }

    @Override
    public Sign sign() {
        return middle > radius ? Sign.POSITIVE : middle < -radius ? Sign.NEGATIVE : Sign.UNDECIDED;
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
