package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.dynamics.orbits.Cycle;

/**
 * The bifurcation diagram along a line.
 *
 * @param line the parameter that varies
 * @param equilibria the branches of equilibria
 * @param cycles the branches of cycles
 * @param points the special points, each once, by rising parameter
 * @param unresolved what could not be settled
 * @param proved the values at which the branches of equilibria were found to be exactly the proved inventory
 */
public record Diagram(
        ParameterLine line,
        List<Branch<BranchEquilibrium>> equilibria,
        List<Branch<BranchCycle>> cycles,
        List<Bifurcation> points,
        List<Unresolved> unresolved,
        List<Double> proved) {
    /** The logarithm of the multiplier that makes a special point is below this; a crossing is blurred the most. */
    private static final double CRITICAL = 1e-2;

    /** Computes a diagram. When the monitor's time is out, it ends with what it has and says so. */
    public static Diagram along(
            ParameterLine given, Effort effort, Solvers solvers, SteppingIntegrator integrator, Monitor monitor) {
        return new DiagramSearch(given, effort, solvers, integrator, monitor).finish();
    }

    /** The cycle of a sample. At a special point a multiplier lies on the unit circle, whichever side its error puts it on. */
    public Cycle cycle(BranchCycle sample) {
        Cycle cycle = sample.cycle();
        boolean special = points.stream()
                .anyMatch(point -> !point.isConnection() && point.cycle().equals(Optional.of(sample)));
        return special
                        && !cycle.multipliers().isEmpty()
                        && Math.abs(Math.log(cycle.multipliers().get(0).norm())) < CRITICAL
                ? new Cycle(
                        cycle.point(),
                        cycle.state(),
                        cycle.period(),
                        Stability.NEUTRAL,
                        cycle.floquet(),
                        cycle.outline())
                : cycle;
    }
}
