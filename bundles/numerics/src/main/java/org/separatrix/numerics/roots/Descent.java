package org.separatrix.numerics.roots;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;

/** {@link Newton}'s method from a guess, with Deuflhard's test, where intervals cannot settle a region. */
record Descent(IntervalSystem system, SearchMetric scale) {
    /** Enough for a multiple zero, which gains a fixed share of a digit in each step. */
    private static final int MOST_STEPS = 120;

    /** A number is compared with at least this share of its side's unit. */
    private static final double FLOOR = 1e-3;

    /** A relative step this short is rounding error. */
    private static final double CONVERGED = 1e-14;

    /** A multiple zero stalls the method, but not before its steps are this short. */
    private static final double STALLED = 1e-5;

    /** The relative radius of the box that is returned around a simple zero. */
    private static final double RADIUS = 1e-12;

    /** A small box around the point that the method settles at, if it does. */
    Optional<IntervalBox> from(double[] start) {
        Newton.Outcome outcome = Newton.to(CONVERGED, MOST_STEPS).solve(this::linearised, start, Monitor.NONE);
        return outcome.end() == Newton.End.STALLED && outcome.size() < STALLED
                ? Optional.of(around(outcome.point(), outcome.size()))
                : outcome.root().map(x -> around(x, 0));
    }

    private Newton.Correction linearised(double[] x) {
        double[][] inverse = system.inverse(system.slopes(IntervalBox.at(x)));
        if (inverse.length == 0) {
            return system.values(IntervalBox.at(x)).mayVanish() ? Newton.Correction.NONE : Newton.Correction.HOPELESS;
        }
        double[] change = correction(inverse, x);
        return new Newton.Correction(
                change,
                length(change, x),
                trial -> isInReach(trial) ? length(correction(inverse, trial), x) : Double.POSITIVE_INFINITY);
    }

    /** A user's code may refuse what lies far outside its ranges, so it is not asked further away than the box is wide. */
    private boolean isInReach(double[] x) {
        IntervalBox box = scale.whole();
        return system.isRigorous()
                || IntStream.range(0, x.length)
                        .allMatch(i -> box.get(i).widen(box.get(i).width()).contains(x[i]));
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

    private IntervalBox around(double[] x, double length) {
        Interval[] sides = new Interval[x.length];
        for (int i = 0; i < x.length; i++) {
            sides[i] = Interval.of(x[i]).widen((RADIUS + 2 * length) * scale.size(i, Math.abs(x[i]), FLOOR));
        }
        return new IntervalBox(List.of(sides));
    }
}
