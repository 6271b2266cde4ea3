package org.separatrix.dynamics.orbits;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The neighbourhood of a focus in which a spiral that shrinks winds down to it, however weakly it attracts. */
final class FocusCore {
    /** Its radius, in units of the chart. */
    private static final double RADIUS = 0.01;

    /** So many rounds in a row must shrink. */
    private static final int ROUNDS = 3;

    /** Unless the focus is known to attract, each must shrink by so many tolerances, which noise does not. */
    private static final double MARKED = 10;

    /** Within this part of the core of a focus that attracts, they need not be seen to shrink. */
    private static final double INNERMOST = 0.1;

    private FocusCore() {}

    /** The focus into whose core an orbit has wound. */
    static @Nullable LimitSet entered(PhaseSpace space, Returns returns, double tolerance) {
        for (int i = 0; i < space.points().size() && returns.count() > ROUNDS; i++) {
            RestPoint point = space.point(i);
            IntToDoubleFunction distance = ago -> distance(point, returns.round(ago));
            if (!point.repels(1) && returns.round(0).swing() < 2 * RADIUS && distance.applyAsDouble(0) < RADIUS) {
                double least = point.attracts(1) ? 0 : MARKED * tolerance;
                boolean shrinks = IntStream.range(0, ROUNDS)
                        .allMatch(ago -> distance.applyAsDouble(ago) < distance.applyAsDouble(ago + 1) - least);
                boolean innermost =
                        point.attracts(1) && distance.applyAsDouble(0) < INNERMOST * Math.min(RADIUS, point.room());
                if ((shrinks || innermost) && space.isFeasible(point.state())) {
                    return new LimitSet(LimitSet.Kind.EQUILIBRIUM, i);
                }
            }
        }
        return null;
    }

    /** In units of the chart, but in scales for a population that is absent at the point. */
    private static double distance(RestPoint point, SectionReturn round) {
        double[] centre = round.space().toChart(point.state());
        double distance = 0;
        for (int i = 0; i < centre.length; i++) {
            double part = PhaseSpace.isPresent(centre[i])
                    ? round.above(i, centre)
                    : Math.exp(round.high()[i]) / round.space().scale(i) / RADIUS;
            distance = Math.max(distance, Math.abs(part));
        }
        return distance;
    }
}
