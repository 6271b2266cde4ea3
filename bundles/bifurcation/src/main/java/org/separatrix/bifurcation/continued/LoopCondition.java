package org.separatrix.bifurcation.continued;

import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.periodic.PeriodicOrbit;
import org.separatrix.numerics.roots.Newton;

/** A long cycle stands in for a homoclinic or heteroclinic loop, and keeps its {@link #nearness} to it. */
record LoopCondition(double level) implements CycleCondition {
    static LoopCondition at(BranchCycle cycle) {
        return new LoopCondition(nearness(cycle));
    }

    @Override
    public double value(PeriodicOrbit orbit) {
        return nearness(new BranchCycle(orbit)) - level;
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
    private static double nearness(BranchCycle cycle) {
        ContinuationField field = cycle.chart().space().field();
        BranchSpectrum spectrum = BranchSpectrum.of(
                InvariantSubspace.of(field, cycle.peak()).restrict(field.jacobian(saddle(cycle), cycle.parameters())));
        int k = spectrum.unstable();
        return k == 0
                ? Double.NaN
                : Math.log(cycle.period() / (1 / spectrum.realPart(k - 1) - 1 / spectrum.realPart(k)));
    }
}
