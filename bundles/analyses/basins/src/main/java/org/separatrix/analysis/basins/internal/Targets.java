package org.separatrix.analysis.basins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;

/**
 * The attractors that a stretch of trajectory can be seen to have reached: an equilibrium by the last
 * state, a cycle or chaos by the extremes. Immutable.
 */
final class Targets {
    /** How near the extremes must be to a cycle's, as a fraction of its swing. */
    private static final double NEAR_CYCLE = 1e-3;

    /** Chaos comes close to its extremes only now and then. */
    private static final double NEAR_CHAOS = 0.1;

    /** Chaos is watched for so many times the time in which it multiplies a difference by e. */
    private static final double CHAOTIC_TIMES = 30;

    /** Any other cycle or chaos must be so many times further off, as one may run close beside the nearest. */
    private static final double MARGIN = 4;

    /** A cycle is watched for a little more than its period, so that both extremes of each state are seen. */
    private static final double PERIODS = 1.1;

    /** So many of its slowest times bring an orbit from across the box to a sink's trap: e⁻⁸ is 0.0003. */
    private static final double DECAY_TIMES = 8;

    private final PhaseSpace space;
    private final List<Trap> traps = new ArrayList<>();
    private final List<Swing> swings = new ArrayList<>();

    private record Trap(int outcome, RestPoint point) {}

    /** The outcome is -1 for a cycle that does not attract. */
    private record Swing(int outcome, double[] least, double[] most, double near, double time) {}

    Targets(AttractorSet attractors) {
        space = attractors.space();
        List<LimitSet> limitSets =
                attractors.outcomes().stream().map(Outcome::limitSet).toList();
        for (int i = 0; i < space.points().size(); i++) {
            int outcome = limitSets.indexOf(new LimitSet(LimitSet.Kind.EQUILIBRIUM, i));
            if (outcome >= 0 && space.point(i).attracts(1) && space.point(i).critical() == 0) {
                traps.add(new Trap(outcome, space.point(i)));
            }
        }
        for (int i = 0; i < attractors.cycles().size(); i++) {
            Cycle cycle = attractors.cycles().get(i);
            int outcome = cycle.stability() == Stability.STABLE
                    ? limitSets.indexOf(new LimitSet(LimitSet.Kind.CYCLE, i))
                    : -1;
            // The extremes of an angle that goes round say nothing of where it is.
            if (IntStream.range(0, space.dimension()).noneMatch(state -> cycle.goesRound(space, state))) {
                swings.add(new Swing(outcome, cycle.min(), cycle.max(), NEAR_CYCLE, PERIODS * cycle.period()));
            }
        }
        for (int i = 0; i < attractors.aperiodic().size(); i++) {
            Aperiodic motion = attractors.aperiodic().get(i);
            int outcome = motion.chaotic() ? limitSets.indexOf(new LimitSet(LimitSet.Kind.APERIODIC, i)) : -1;
            swings.add(new Swing(outcome, motion.min(), motion.max(), NEAR_CHAOS, CHAOTIC_TIMES / motion.exponent()));
        }
    }

    /** The length of a first stretch that could show some target; 0 if there is none. */
    double time() {
        double swing = swings.stream()
                .filter(target -> target.outcome() >= 0)
                .mapToDouble(Swing::time)
                .max()
                .orElse(0);
        return swing > 0
                ? swing
                : traps.stream()
                        .mapToDouble(trap -> DECAY_TIMES * trap.point().slowestTime())
                        .max()
                        .orElse(0);
    }

    /** The outcome that a stretch has reached, or -1. */
    int reached(double[] last, double[] least, double[] most) {
        for (Trap trap : traps) {
            if (trap.point().captures(last, 1)) {
                return trap.outcome();
            }
        }
        for (Swing swing : swings) {
            double gap = gap(swing, least, most);
            if (swing.outcome() >= 0
                    && gap < swing.near()
                    && swings.stream().allMatch(other -> other == swing || gap(other, least, most) > MARGIN * gap)) {
                return swing.outcome();
            }
        }
        return -1;
    }

    private double gap(Swing swing, double[] least, double[] most) {
        double gap = Math.max(space.distance(least, swing.least()), space.distance(most, swing.most()));
        return gap / space.distance(swing.least(), swing.most());
    }
}
