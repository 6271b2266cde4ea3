package org.separatrix.algebra.interval;

import java.util.Optional;

/**
 * Newton's method from a guess, where intervals cannot settle a region. A step is halved until the next correction is
 * shorter (Deuflhard's test), which does not depend on the units of the equations.
 */
final class Descent {
    /** Enough for a multiple zero, which gains a fixed share of a digit in each step. */
    private static final int MOST_STEPS = 120;

    private static final int MOST_HALVINGS = 12;

    /** A number is compared with at least this share of its side's unit. */
    private static final double FLOOR = 1e-3;

    /** A relative step this short is rounding error. */
    private static final double CONVERGED = 1e-14;

    /** A multiple zero stalls the method, but not before its steps are this short. */
    private static final double STALLED = 1e-5;

    /** The relative radius of the box that is returned around a simple zero. */
    private static final double RADIUS = 1e-12;

    private final IntervalSystem system;
    private final SearchMetric scale;

    Descent(IntervalSystem system, SearchMetric scale) {
        this.system = system;
        this.scale = scale;
    }

    /** A small box around the point that the method settles at, if it does. */
    Optional<IntervalBox> from(double[] start) {
        double[] x = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] inverse = system.inverse(system.slopes(IntervalBox.at(x)));
            if (inverse.length == 0) {
                return system.values(IntervalBox.at(x)).mayVanish() ? Optional.of(around(x, 0)) : Optional.empty();
            }
            double[] correction = correction(inverse, x);
            double length = length(correction, x);
            if (length < CONVERGED) {
                return Optional.of(around(moved(x, correction, 1), 0));
            }
            double share = 1;
            int halvings = 0;
            while (!(length(correction(inverse, moved(x, correction, share)), x) < (1 - share / 4) * length)) {
                share /= 2;
                if (++halvings > MOST_HALVINGS) {
                    return length < STALLED ? Optional.of(around(x, length)) : Optional.empty();
                }
            }
            x = moved(x, correction, share);
        }
        return Optional.empty();
    }

    private double[] correction(double[][] inverse, double[] x) {
        IntervalProgram.Values residual = system.values(IntervalBox.at(x));
        double[] correction = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                correction[i] -= inverse[i][j] * residual.get(j).middle();
            }
        }
        return correction;
    }

    private double length(double[] correction, double[] x) {
        double length = 0;
        for (int i = 0; i < x.length; i++) {
            length = Math.max(length, Math.abs(correction[i]) / scale.size(i, Math.abs(x[i]), FLOOR));
        }
        return length;
    }

    private static double[] moved(double[] x, double[] correction, double share) {
        double[] moved = x.clone();
        for (int i = 0; i < x.length; i++) {
            moved[i] += share * correction[i];
        }
        return moved;
    }

    private IntervalBox around(double[] x, double length) {
        Interval[] sides = new Interval[x.length];
        for (int i = 0; i < x.length; i++) {
            sides[i] = Interval.of(x[i]).widen((RADIUS + 2 * length) * scale.size(i, Math.abs(x[i]), FLOOR));
        }
        return new IntervalBox(sides);
    }
}
