package org.separatrix.bifurcation.diagram;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.periodic.Floquet;
import org.separatrix.numerics.periodic.Multiplier;
import org.separatrix.numerics.periodic.PeriodicOrbit;

/**
 * Functions of a cycle's multipliers within its subspace that change sign at its bifurcations. Each has the sign of a
 * determinant and the size of its smallest factor, so multipliers of 1e100 do no harm. NaN where they are not reliable.
 */
public record Multipliers(List<Multiplier> values) {
    /** A logarithm beyond this changes no digit of a bounded factor. */
    private static final double SATURATED = 100;

    /** The error of the logarithm of a multiplier near the unit circle. */
    static final double NOISE = 1e-9;

    /** The size of {@link #pairing} where no two multipliers have a real positive product: far from any zero. */
    private static final double UNPAIRED = 1e3;

    /** The angles of a conjugate pair cancel to this, which is rounding. */
    private static final double CONJUGATE = 1e-12;

    /** A located pair has a logarithm below this, which is how well Liouville's formula vouches for multipliers. */
    private static final double ON_CIRCLE = 1e-4;

    /** A logarithm this far above the noise has a certain sign, also beside a special point. */
    private static final double CERTAIN = 1e-6;

    /** Where a multiplier passes ±1, {@link #passing} is located below this; a larger value is a jump. */
    static final double AT_ZERO = 0.1;

    /** The multipliers at a point of a curve of cycles; none if they are not reliable. */
    public static Multipliers at(CurvePoint point) {
        return of(PeriodicOrbit.at(point).floquet());
    }

    /** The multipliers; none if they are not reliable. */
    public static Multipliers of(Floquet floquet) {
        return new Multipliers(floquet.isReliable() ? floquet.multipliers() : List.of());
    }

    /** Zero where a multiplier is 1, for a sign of 1, or where one is -1, for a sign of -1. */
    public double passing(int sign) {
        double least = values.isEmpty() ? Double.NaN : Double.MAX_VALUE;
        int parity = 1;
        for (Multiplier value : values) {
            least = Math.min(least, Math.hypot(value.logModulus(), Math.abs(value.angle()) - (sign > 0 ? 0 : Math.PI)));
            if ((sign > 0 ? value.isPositive() : value.isNegative()) && value.logModulus() > 0) {
                parity = -parity;
            }
        }
        return parity * least;
    }

    /** The product of all (μ - sign)/√(1 + |μ|²): it has the zeros of {@link #passing}, and is smooth where two meet. */
    public double determinant(int sign) {
        Complex product = values.isEmpty() ? Complex.NaN : Complex.ONE;
        for (Multiplier value : values) {
            double logarithm = Math.max(-SATURATED, Math.min(SATURATED, value.logModulus()));
            Complex bounded = new Multiplier(logarithm, value.angle()).value();
            product = product.multiply(bounded.subtract(sign).divide(Math.hypot(1, bounded.norm())));
        }
        return product.getReal();
    }

    /** Zero where the product of two multipliers is 1. */
    public double pairing() {
        double least = values.size() < 2 ? Double.NaN : UNPAIRED;
        int parity = 1;
        for (int i = 0; i < values.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(Math.sin((values.get(i).angle() + values.get(j).angle()) / 2)) < CONJUGATE) {
                    double logarithm =
                            values.get(i).logModulus() + values.get(j).logModulus();
                    least = Math.min(least, Math.abs(logarithm));
                    parity = logarithm > 0 ? -parity : parity;
                }
            }
        }
        return parity * least;
    }

    /** The angle, from 0 to π, of a complex pair on the unit circle; NaN if there is none. */
    public double rotation() {
        return values.stream()
                .filter(value -> !value.isPositive() && !value.isNegative() && Math.abs(value.logModulus()) < ON_CIRCLE)
                .mapToDouble(value -> Math.abs(value.angle()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The number outside the unit circle; -1 if that is not certain. */
    int unstable() {
        boolean certain =
                !values.isEmpty() && values.stream().allMatch(value -> Math.abs(value.logModulus()) > CERTAIN);
        return certain
                ? (int) values.stream().filter(value -> value.logModulus() > 0).count()
                : -1;
    }
}
