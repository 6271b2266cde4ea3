package org.separatrix.bifurcation.continued;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.diagram.Multipliers;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.periodic.PeriodicOrbit;
import org.separatrix.numerics.roots.Newton;

/** The one equation that makes a cycle special. */
final class CycleConditions {

    /** At a located crossing of cycles, the mean growth rate of the species that invades is zero to within this. */
    private static final double NO_GROWTH = 1e-6;

    private CycleConditions() {}

    /** The condition of a kind that a cycle meets; empty for a kind whose curves are not followed. */
    static Optional<ToDoubleFunction<PeriodicOrbit>> of(CurveKind kind, BranchCycle cycle) {
        return switch (kind) {
            case CYCLE_FOLD ->
                Optional.of(
                        cycle.chart().dimension() == 2
                                ? orbit -> orbit.floquet().multipliers().get(0).logModulus()
                                : orbit -> multipliers(orbit).determinant(1));
            case PERIOD_DOUBLING -> Optional.of(orbit -> multipliers(orbit).determinant(-1));
            case TORUS -> Optional.of(orbit -> multipliers(orbit).pairing());
            case TRANSCRITICAL ->
                cycle.absent().stream()
                        .filter(species -> Math.abs(cycle.invasion(species)) < NO_GROWTH)
                        .findFirst()
                        .map(species -> orbit -> new BranchCycle(orbit).invasion(species));
            case HOMOCLINIC, HETEROCLINIC -> {
                double level = lingering(cycle);
                yield Optional.of(orbit -> lingering(new BranchCycle(orbit)) - level);
            }
            default -> Optional.empty();
        };
    }

    /** Newton's method looks at orbits that are not yet cycles, whose multipliers never count as reliable. */
    private static Multipliers multipliers(PeriodicOrbit orbit) {
        return new Multipliers(orbit.floquet().multipliers());
    }

    /** The equilibrium near the place where a cycle is slowest; NaN if there is none. */
    static double[] saddle(BranchCycle cycle) {
        ContinuationSpace space = cycle.chart().space();
        double[] p = cycle.parameters();
        List<double[]> path = cycle.path();
        double[] speeds = path.stream()
                .mapToDouble(x -> space.magnitude(space.field().rates(x, p)))
                .toArray();
        double[] slowest =
                path.get(IntStream.range(0, speeds.length).reduce(0, (a, b) -> speeds[b] < speeds[a] ? b : a));
        return Newton.equilibrium(space.field().system(), p, slowest)
                .orElseGet(() -> Vectors.times(Double.NaN, slowest));
    }

    /**
     * ln(T / (1/λ + 1/μ)), with the leading rates λ and -μ at the saddle where the cycle is slowest. The cycle passes
     * the saddle at exp(-T / (1/λ + 1/μ)), so holding this keeps it equally near the loop wherever the curve goes.
     */
    private static double lingering(BranchCycle cycle) {
        ContinuationField field = cycle.chart().space().field();
        BranchSpectrum spectrum = BranchSpectrum.of(
                InvariantSubspace.of(field, cycle.peak()).restrict(field.jacobian(saddle(cycle), cycle.parameters())));
        int k = spectrum.unstable();
        return k == 0
                ? Double.NaN
                : Math.log(cycle.period() / (1 / spectrum.realPart(k - 1) - 1 / spectrum.realPart(k)));
    }
}
