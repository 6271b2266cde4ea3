package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.periodic.PeriodicOrbit;
import org.separatrix.numerics.periodic.PeriodicOrbits;

/**
 * Where a branch of cycles starts.
 *
 * @param value the parameter there
 * @param period the period there, for a branch without an origin
 * @param origin the point at which the branch is born; without one it is followed both ways
 * @param doublings how many period doublings led here
 * @param first computes the first cycle, facing away from the origin, or gives null
 */
record BranchSwitch(
        double value,
        double period,
        Optional<Bifurcation> origin,
        int doublings,
        Supplier<@Nullable CurvePoint> first) {

    /** The first cycle's invader peaks at this share of its size: too rare to change the others, yet not extinct. */
    private static final double INVADER = 1e-6;

    /** At so many phases a cycle is sampled for a first guess. */
    private static final int PHASES = 200;

    static BranchSwitch at(Bifurcation origin, int doublings, Supplier<@Nullable CurvePoint> first) {
        return new BranchSwitch(origin.value(), Double.NaN, Optional.of(origin), doublings, first);
    }

    static BranchSwitch fromHopf(ParameterLine line, Bifurcation hopf) {
        return at(hopf, 0, () -> line.leaveHopf(hopf.value(), hopf.state()));
    }

    /** The branch through a nearly closed orbit, which gives the coordinates of a chart at each phase. */
    static BranchSwitch through(
            SubspaceFlow chart,
            double[] p,
            double period,
            Supplier<DoubleFunction<double[]>> profile,
            Monitor monitor) {
        return new BranchSwitch(
                p[0],
                period,
                Optional.empty(),
                0,
                () -> PeriodicOrbits.near(chart, p, period, profile.get(), monitor)
                        .map(PeriodicOrbits::onBranch)
                        .orElse(null));
    }

    /** The branch in the subspace that a cycle tends to as some of its species die out. */
    static BranchSwitch without(ParameterLine line, BranchCycle cycle, Monitor monitor) {
        SubspaceFlow chart = new SubspaceFlow(line.space(), cycle.remnant(), line.index());
        return through(
                chart,
                cycle.orbit().parameters(),
                cycle.period(),
                () -> phase -> chart.subspace()
                        .restrict(cycle.chart().subspace().embed(cycle.orbit().at(phase))),
                monitor);
    }

    /**
     * The branch on which a rare species of a sign, or its group, joins a cycle that it neither grows nor declines on. The
     * first guess gives the newcomers the proportions and the rate of growth that they would settle to at each moment.
     */
    static BranchSwitch invading(ParameterLine line, Bifurcation point, int species, int sign, int doublings) {
        return at(point, doublings, () -> {
            BranchCycle cycle = point.cycle().orElseThrow();
            PeriodicOrbit orbit = cycle.orbit();
            double[] x = cycle.chart().representative();
            x[species] = sign;
            InvariantSubspace subspace = InvariantSubspace.of(line.field(), x);
            List<Integer> joining =
                    cycle.absent().stream().filter(subspace::has).toList();
            joining.forEach(i -> x[i] = sign);
            SubspaceFlow chart = new SubspaceFlow(line.space(), x, line.index());
            TransverseMultipliers transverse = new TransverseMultipliers(cycle);
            Function<double[], double[][]> own = transverse.block(transverse.group(species));
            ToDoubleFunction<double[]> growth = y -> LinearAlgebra.eigenvalues(own.apply(y))[0].getReal();
            double mean = orbit.integral(growth) / orbit.period();
            DoubleUnaryOperator gain = orbit.antiderivative(y -> growth.applyAsDouble(y) - mean);
            double peak = IntStream.range(0, PHASES)
                    .mapToDouble(i -> gain.applyAsDouble((double) i / PHASES))
                    .max()
                    .orElse(0);
            double[] shares = shares(cycle, joining);
            double level = INVADER * line.space().size(species) / shares[joining.indexOf(species)];
            DoubleFunction<double[]> profile = phase -> {
                double[] y = cycle.chart().subspace().embed(orbit.at(phase));
                for (int k = 0; k < shares.length; k++) {
                    double logarithm = Math.log(Math.abs(level * shares[k])) + gain.applyAsDouble(phase) - peak;
                    y[joining.get(k)] = chart.sign(joining.get(k)) == 0 ? sign * Math.exp(logarithm) : logarithm;
                }
                return subspace.restrict(y);
            };
            return PeriodicOrbits.withMean(
                    chart, orbit.parameters(), orbit.period(), profile, subspace.coordinate(species));
        });
    }

    /** The leading eigenvector of the mean Jacobian of some absent states. */
    private static double[] shares(BranchCycle cycle, List<Integer> states) {
        double[][] sum = new double[states.size()][states.size()];
        for (int i = 0; i < PHASES && states.size() > 1; i++) {
            double[][] block = new TransverseMultipliers(cycle)
                    .block(states)
                    .apply(cycle.orbit().at((double) i / PHASES));
            Arrays.setAll(sum, k -> Vectors.along(sum[k], 1, block[k]));
        }
        return states.size() == 1
                ? new double[] {1}
                : Eigenvectors.of(sum, LinearAlgebra.eigenvalues(sum)[0].getReal());
    }

    /** How the branch begins. */
    EndReason beginning() {
        CurveKind kind = origin.map(Bifurcation::kind).orElse(CurveKind.BOUNDARY);
        return kind == CurveKind.HOPF
                ? EndReason.HOPF
                : kind == CurveKind.PERIOD_DOUBLING ? EndReason.PERIOD_DOUBLING : EndReason.BRANCH_POINT;
    }
}
