package org.separatrix.analysis.portrait.internal.integrals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.roots.Roots;

/**
 * The closed orbits about one center of a planar flow. Each starts on the ray from the center along the first state,
 * and counts if it comes back to its start and surrounds no other equilibrium.
 */
final class PeriodAnnulus {
    private static final int ORBITS = 32;

    /** Halvings by which the edge of the annulus is located. */
    private static final int HALVINGS = 12;

    /** An orbit is closed if it misses its start by less than this fraction of its distance from the center. */
    private static final double CLOSURE = 1e-6;

    /** An orbit slower than this many small oscillations is taken for the edge. */
    private static final double LONGEST_PERIOD = 100;

    /** Without a range, orbits start up to this many times the center's first coordinate, or 1, beyond it. */
    private static final double REACH = 4;

    /** The tolerance of an orbit, whose errors must stay far below {@link #CLOSURE}. */
    private static final double RELATIVE = 1e-11;

    /** The same where a state passes through zero. */
    private static final double ABSOLUTE = 1e-13;

    private static final int MOST_STEPS = 20_000;

    private final Flow flow;
    private final double[] centre;
    private final List<double[]> others;
    private final double smallPeriod;
    private final double turning;
    private final Monitor monitor;

    /** Half the range of the first state along a closed orbit, and the orbit's period. */
    record Oscillation(double amplitude, double period) {}

    PeriodAnnulus(Flow flow, EquilibriumPoint point, Inventory inventory, Monitor monitor) {
        this.flow = flow.withTolerances(RELATIVE, ABSOLUTE).withBudget(MOST_STEPS);
        centre = point.location();
        others = inventory.points().stream()
                .filter(p -> !p.equals(point))
                .map(EquilibriumPoint::location)
                .toList();
        smallPeriod = 2 * Math.PI / Math.abs(point.eigenvalues().get(0).value().getImaginary());
        turning = Math.signum(point.jacobian()[1][0]);
        this.monitor = monitor;
    }

    /** The oscillations about a center, out to the end of the first state's range. */
    static List<Oscillation> about(
            EquilibriumPoint centre, Inventory inventory, Integrator integrator, Monitor monitor) {
        Model model = inventory.conservation().reduced();
        double x = centre.location()[0];
        double reach = model.states()
                .get(0)
                .range()
                .map(range -> range.max() - x)
                .filter(room -> room > 0)
                .orElse(REACH * (x == 0 ? 1 : Math.abs(x)));
        Flow flow = Flow.of(CompiledSystem.of(model), new double[0], integrator);
        return new PeriodAnnulus(flow, centre, inventory, monitor).oscillations(reach);
    }

    /** From the center outward, as far as a reach or the edge of the annulus. */
    List<Oscillation> oscillations(double reach) {
        double edge = reach;
        if (orbit(reach).isEmpty()) {
            DoublePredicate closes = offset -> orbit(offset).isPresent();
            Roots.Bracket first = Roots.bisect(0, reach, HALVINGS, closes);
            // An annulus that is thinner than the last bracket gets twice as many halvings again.
            edge = Roots.bisect(first.holds(), first.fails(), 2 * HALVINGS, bracket -> bracket.holds() > 0, closes)
                    .holds();
        }
        List<Oscillation> all = new ArrayList<>(List.of(new Oscillation(0, smallPeriod)));
        for (int k = 1; k <= ORBITS && edge > 0; k++) {
            // The period changes fastest near the edge, where the starts are closer together.
            orbit(edge * Math.sin(Math.PI / 2 * k / ORBITS)).ifPresent(all::add);
        }
        return all;
    }

    private Optional<Oscillation> orbit(double offset) {
        Lap lap = new Lap(centre[0] + offset);
        flow.run(new double[] {centre[0] + offset, centre[1]}, 0, LONGEST_PERIOD * smallPeriod, lap, monitor);
        boolean closed = Math.abs(lap.landing - centre[0] - offset) < CLOSURE * offset;
        return closed && lap.surrounded.isEmpty()
                ? Optional.of(new Oscillation((lap.highest - lap.lowest) / 2, lap.period))
                : Optional.empty();
    }

    /** Follows an orbit until it next crosses the ray. */
    private final class Lap implements StepObserver {
        private final Set<Integer> surrounded = new HashSet<>();
        private double lowest;
        private double highest;
        private double period;
        private double landing = Double.NaN;

        Lap(double start) {
            lowest = start;
            highest = start;
        }

        @Override
        public boolean accept(Step step) {
            double[] from = state(step, step.from());
            double[] until = state(step, step.until());
            boolean back =
                    step.from() > 0 && turning * (from[1] - centre[1]) < 0 && turning * (until[1] - centre[1]) >= 0;
            if (speed(from) * speed(until) < 0) {
                double extreme = state(step, flow.crossing(step, this::speed))[0];
                lowest = Math.min(lowest, extreme);
                highest = Math.max(highest, extreme);
            }
            if (back) {
                period = flow.crossing(step, x -> x[1] - centre[1]);
                until = state(step, period);
                until[1] = centre[1];
                landing = until[0];
            }
            countCrossings(step.from() == 0 ? new double[] {from[0], centre[1]} : from, until);
            return !back;
        }

        /** A point is inside if the orbit passes on its right an odd number of times. */
        private void countCrossings(double[] a, double[] b) {
            for (int k = 0; k < others.size(); k++) {
                double[] p = others.get(k);
                if (a[1] > p[1] != b[1] > p[1]
                        && p[0] < a[0] + (p[1] - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
                        && !surrounded.remove(k)) {
                    surrounded.add(k);
                }
            }
        }

        private double speed(double[] x) {
            return flow.system().rates(x, flow.parameters())[0];
        }

        private static double[] state(Step step, double time) {
            double[] x = new double[2];
            step.interpolate(time, x);
            return x;
        }
    }
}
