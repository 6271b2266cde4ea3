package org.separatrix.dynamics.attractors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.Aperiodic;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.KnownAttractors;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.numerics.linear.LinearAlgebra;

/** Turns the limit set of an orbit into an outcome: its kind, and who survives in it. */
record OutcomeKinds(PhaseSpace space, Species species, KnownAttractors known) {
    /** Where an orbit merely stopped, a population below this part of its scale may be on its way out. */
    private static final double DWINDLED = 1e-4;

    /** Two orbits that stopped within so many scales of each other are on their way to one point. */
    private static final double SAME_REST = 10 * DWINDLED;

    /** Equilibria that are fewer scales apart, but for whole turns, are one. */
    private static final double SAME_POINT = 1e-8;

    /** A population that stays below this part of its scale on an attractor is an error of integration. */
    private static final double NIL = 1e-9;

    /** A rate of decline below this part of the divergence is zero, as far as an orbit that stopped can tell. */
    private static final double RESTING = DWINDLED / 10;

    Outcome outcome(LimitSet limitSet) {
        return new Outcome(kind(limitSet), limitSet, survivors(limitSet));
    }

    /** Whether a limit set is that of an outcome. Points of a continuum with the same survivors count as one. */
    boolean belongs(LimitSet limitSet, Outcome outcome) {
        LimitSet other = outcome.limitSet();
        return limitSet.kind() == other.kind()
                && switch (limitSet.kind()) {
                    case EQUILIBRIUM ->
                        limitSet.equals(other)
                                || isTurned(
                                        space.point(limitSet.index()).state(),
                                        space.point(other.index()).state());
                    case UNBOUNDED -> survivors(limitSet).equals(outcome.survivors());
                    case REST ->
                        space.hasContinua()
                                ? survivors(limitSet).equals(outcome.survivors())
                                : isSameRest(limitSet.place(), other.place());
                    default -> limitSet.equals(other);
                };
    }

    /** Far beyond the box, orbits keep only so many digits of their distance from it. */
    private boolean isSameRest(double[] a, double[] b) {
        double[] corner = new double[a.length];
        Arrays.setAll(corner, space.region()::low);
        return space.distance(a, b) < Math.max(SAME_REST, DWINDLED * space.distance(a, corner));
    }

    /** Whether two points lie whole turns apart. */
    private boolean isTurned(double[] a, double[] b) {
        return space.distance(a, b) < SAME_POINT && IntStream.range(0, a.length).anyMatch(i -> space.isTurned(i, a, b));
    }

    private Outcome.Kind kind(LimitSet limitSet) {
        return switch (limitSet.kind()) {
            case REST -> space.hasContinua() ? Outcome.Kind.CONTINUUM : Outcome.Kind.EQUILIBRIUM;
            case CYCLE, LOOP -> Outcome.Kind.CYCLE;
            case NEUTRAL -> Outcome.Kind.NEUTRAL_CYCLES;
            case APERIODIC ->
                known.aperiodic().get(limitSet.index()).chaotic() ? Outcome.Kind.CHAOS : Outcome.Kind.CYCLE;
            case UNBOUNDED -> Outcome.Kind.UNBOUNDED;
            case COLLAPSE -> Outcome.Kind.COLLAPSE;
            default -> Outcome.Kind.EQUILIBRIUM;
        };
    }

    private List<String> survivors(LimitSet limitSet) {
        return switch (limitSet.kind()) {
            case EQUILIBRIUM -> species.presentAt(space.point(limitSet.index()).state());
            case REST -> species.presentAt(withoutDwindled(limitSet.place()));
            case CYCLE -> presentOn(known.cycles().get(limitSet.index()));
            case APERIODIC -> presentOn(known.aperiodic().get(limitSet.index()));
            case COLLAPSE, UNBOUNDED, LOOP ->
                species.populations().stream()
                        .filter(name -> !isLost(name, limitSet))
                        .toList();
            default -> species.populations();
        };
    }

    private boolean isLost(String name, LimitSet limitSet) {
        for (int i = 0; i < space.dimension(); i++) {
            if (species.reduced(i).name().equals(name)) {
                return limitSet.loses(i);
            }
        }
        StateRegion.Sides sides = species.sides();
        int side =
                sides.walls().size() + List.copyOf(sides.eliminated().keySet()).indexOf(name);
        return limitSet.kind() == LimitSet.Kind.COLLAPSE
                ? limitSet.index() < 0 && !space.region().account().staysNonNegative(name)
                : limitSet.loses(space.dimension() + side);
    }

    private List<String> presentOn(Cycle cycle) {
        if (known instanceof PlanarSkeleton) {
            return species.populations();
        }
        double[] state = cycle.state().clone();
        double[] point = cycle.point();
        boolean plain = true;
        for (int i = 0; i < state.length; i++) {
            plain &= space.isLogarithmic(i) || !space.region().isPopulation(i) || state[i] > DWINDLED * space.scale(i);
            state[i] = space.isLogarithmic(i) && PhaseSpace.isPresent(point[i])
                    ? Math.max(state[i], Double.MIN_NORMAL)
                    : state[i];
        }
        // The extremes take a fine integration, which one point spares where no population can be in doubt.
        return plain && species.states().size() == space.dimension()
                ? species.presentAt(state)
                : presentBetween(cycle.min(), cycle.max());
    }

    private List<String> presentOn(Aperiodic attractor) {
        return presentBetween(attractor.min(), attractor.max());
    }

    private List<String> presentBetween(double[] min, double[] max) {
        double[] middle = new double[min.length];
        for (int i = 0; i < min.length; i++) {
            middle[i] = Math.abs(max[i]) + Math.abs(min[i]) < NIL * space.scale(i) ? 0 : (min[i] + max[i]) / 2;
        }
        return species.presentAt(middle);
    }

    /** A small population whose growth rate is zero is at rest on the continuum; any other is dying out. */
    private double[] withoutDwindled(double[] x) {
        double[] growth = space.chartRate(space.toChart(x));
        double pace = Math.abs(LinearAlgebra.trace(space.jacobian(x)));
        double[] settled = x.clone();
        for (int i = 0; i < x.length; i++) {
            boolean resting = space.hasContinua() && space.isLogarithmic(i) && growth[i] > -RESTING * pace;
            settled[i] = Math.abs(x[i]) < DWINDLED * space.scale(i) && !resting ? 0 : x[i];
        }
        return settled;
    }
}
