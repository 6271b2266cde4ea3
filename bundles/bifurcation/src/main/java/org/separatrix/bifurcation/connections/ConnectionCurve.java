package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.VectorField;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.planar.SeparatrixStart;
import org.separatrix.dynamics.planar.SingularOrigin;
import org.separatrix.dynamics.planar.SplitFunction;
import org.separatrix.dynamics.planar.Transversal;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.roots.Newton;

/**
 * The curve f(u) = 0, gap(u) = 0 on the {@link EquilibriumManifold} of saddles, along which a separatrix of the saddle at u runs
 * into the same saddle or another. Either end may be a singular {@link SingularOrigin} instead. Then u is the other end, or, if both are, an equilibrium inside the loop. An instance knows the two separatrices and a transversal near one point of the curve.
 */
record ConnectionCurve(
        EquilibriumManifold manifold,
        PhaseSpace near,
        SeparatrixStart leaving,
        SeparatrixStart arriving,
        Transversal transversal,
        Monitor monitor)
        implements ImplicitCurve {

    /** The step of the differences of the gap: the root of its error, which is best for a forward difference. */
    private static final double DIFFERENCE = 3e-6;

    /** A gap that changes less than this across the box is zero for another reason, such as a first integral. */
    private static final double FLAT = 1e-7;

    /** The error of the gap, from the tolerance to which the separatrices are followed. */
    private static final double GAP_NOISE = 1e-11;

    /** The loop of a double zero is some three times as long as its saddle is far; one beyond this is another. */
    private static final double LOOP_LENGTH = 8;

    /** A step covers this share of the way to where a saddle folds, since that way is only extrapolated. */
    private static final double APPROACH = 0.7;

    /** The connection at a point of its curve. */
    static ConnectionCurve at(CurvePoint point) {
        return (ConnectionCurve) point.curve();
    }

    CurveKind kind() {
        return isHomoclinic() ? CurveKind.HOMOCLINIC : CurveKind.HETEROCLINIC;
    }

    boolean isHomoclinic() {
        return leaving.equilibrium() == arriving.equilibrium();
    }

    private double[] saddle(SeparatrixStart branch) {
        return branch.source(near);
    }

    /** Whether one end is a singular origin. */
    boolean isSingular() {
        return leaving.isSingular(near) || arriving.isSingular(near);
    }

    /** The equilibrium at a point of the manifold, then the saddle that is reached if it is another. */
    List<double[]> saddles(double[] u) {
        SeparatrixStart anchor = leaving.isSingular(near) ? arriving : leaving;
        List<double[]> saddles = new ArrayList<>(List.of(
                anchor.isSingular(near) ? EquilibriumManifold.state(u) : onAxes(EquilibriumManifold.state(u), anchor)));
        if (!isHomoclinic() && !isSingular()) {
            Newton.equilibrium(manifold.system(), manifold.parameters(u), saddle(arriving))
                    .ifPresent(state -> saddles.add(onAxes(state, arriving)));
        }
        return saddles;
    }

    /** A saddle on an invariant axis stays exactly on it. */
    private double[] onAxes(double[] state, SeparatrixStart branch) {
        for (int i = 0; i < 2; i++) {
            state[i] = near.isLogarithmic(i) && saddle(branch)[i] == 0 ? 0 : state[i];
        }
        return state;
    }

    private PhaseSpace space(double[] u) {
        VectorField field = manifold.system().field(manifold.parameters(u));
        return PhaseSpace.of(near.integrator(), field, near.region(), saddles(u), List.of(), false);
    }

    private Optional<SplitFunction> gap(PhaseSpace space) {
        int last = isHomoclinic() || isSingular() ? 0 : 1;
        boolean sameChart =
                space.isLogarithmic(0) == near.isLogarithmic(0) && space.isLogarithmic(1) == near.isLogarithmic(1);
        if (!sameChart
                || space.points().size() <= last
                || !(isHomoclinic() && isSingular() || space.points().stream().allMatch(RestPoint::isSaddle))) {
            return Optional.empty();
        }
        return like(leaving, space, 0)
                .flatMap(out -> like(arriving, space, last)
                        .flatMap(in -> SplitFunction.at(transversal, space, out, in, monitor)));
    }

    /** The branch of a saddle that points most nearly the way of one of ours. */
    private Optional<SeparatrixStart> like(SeparatrixStart ours, PhaseSpace space, int index) {
        List<SeparatrixStart> branches = ours.isSingular(near)
                ? SingularOrigin.of(space).map(SingularOrigin::branches).orElse(List.of()).stream()
                        .filter(branch -> space.isInterior(branch.start()))
                        .toList()
                : SeparatrixStart.of(space, index);
        return branches.stream()
                .filter(branch -> branch.time() == ours.time())
                .max(Comparator.comparingDouble(branch -> agreement(ours, space, branch)));
    }

    private double agreement(SeparatrixStart ours, PhaseSpace space, SeparatrixStart other) {
        double[] mine = Vectors.along(ours.start(), -1, saddle(ours));
        double[] theirs = Vectors.along(other.start(), -1, other.source(space));
        if (ours.isSingular(near) != other.isSingular(space)) {
            return -1;
        }
        return ours.isSingular(near)
                ? 1 / (1 + Math.abs(Math.log(mine[0] / mine[1] * theirs[1] / theirs[0])))
                : Vectors.dot(mine, theirs, manifold.weights());
    }

    /** Whether another connection, at about the same point, is of the same two separatrices. */
    boolean resembles(ConnectionCurve other) {
        return isHomoclinic() == other.isHomoclinic()
                && agreement(leaving, other.near, other.leaving) > 0
                && agreement(arriving, other.near, other.arriving) > 0;
    }

    /** How far the loop reaches from its saddle, up to one unit of the chart. */
    double size() {
        return transversal.reach();
    }

    /** Whether this is the loop that is born at a double zero. */
    boolean shrinksTo(double[] state) {
        double[] apart = Vectors.along(near.toChart(saddle(leaving)), -1, near.toChart(state));
        return isHomoclinic() && size() < LOOP_LENGTH * Math.hypot(apart[0] / near.unit(0), apart[1] / near.unit(1));
    }

    private double value(double[] u) {
        return manifold.project(u)
                .map(this::space)
                .flatMap(this::gap)
                .map(SplitFunction::value)
                .orElse(Double.NaN);
    }

    @Override
    public @Nullable Linearization linearize(double[] u) {
        double[] foot = manifold.project(u).orElse(null);
        DenseLinearization plane = foot == null ? null : manifold.linearize(foot);
        double gap = foot == null ? Double.NaN : value(foot);
        if (foot == null || plane == null || Double.isNaN(gap)) {
            return null;
        }
        double[] weights = manifold.weights();
        double[] gradient = new double[4];
        double steepness = 0;
        for (double[] tangent : plane.kernel(2)) {
            double[] unit = Vectors.unit(tangent, weights);
            double slope = (value(Vectors.along(foot, DIFFERENCE, unit)) - gap) / DIFFERENCE;
            steepness += Math.abs(slope);
            for (int i = 0; i < 4; i++) {
                gradient[i] += slope * unit[i] * weights[i] * weights[i];
            }
        }
        double[][] slopes = manifold.slopes(u);
        double[] rates = manifold.rates(u);
        return steepness > FLAT
                ? DenseLinearization.of(
                        new double[][] {slopes[0], slopes[1], gradient},
                        new double[] {rates[0], rates[1], gap},
                        weights)
                : null;
    }

    /** How far the error of the gap moves a point of the curve along the first side of the unit square; NaN where the gap is lost. */
    double error(double[] u) {
        double[] ahead = u.clone();
        ahead[2] += DIFFERENCE;
        return GAP_NOISE
                * Math.abs(manifold.project(ahead)
                        .map(foot -> (foot[2] - u[2]) / (value(foot) - value(u)))
                        .orElse(Double.NaN));
    }

    @Override
    public double[] weights(double[] u) {
        return manifold.weights();
    }

    @Override
    public double longestStep(double[] u, double[] tangent) {
        return APPROACH * remaining(u, tangent);
    }

    /** How far it is along a tangent to where one of the saddles stops being one; infinite if that is not ahead. */
    double remaining(double[] u, double[] tangent) {
        double[] ahead = Vectors.along(u, DIFFERENCE, tangent);
        List<double[]> here = saddles(u);
        List<double[]> there = saddles(ahead);
        double remaining = Double.POSITIVE_INFINITY;
        for (int k = 0; k < Math.min(here.size(), there.size()); k++) {
            double now = LinearAlgebra.determinant(manifold.system().jacobian(here.get(k), manifold.parameters(u)));
            double next =
                    LinearAlgebra.determinant(manifold.system().jacobian(there.get(k), manifold.parameters(ahead)));
            remaining =
                    next > now && now < 0 ? Math.min(remaining, -now / (next - now) * DIFFERENCE / (k + 1)) : remaining;
        }
        return remaining;
    }

    @Override
    public Heading recenter(double[] u, double[] tangent) {
        PhaseSpace space = space(u);
        ImplicitCurve moved = gap(space)
                .map(gap -> new ConnectionCurve(
                        manifold, space, gap.leaving(), gap.arriving(), gap.bestTransversal(), monitor))
                .orElse(this);
        return new Heading(moved, u, tangent);
    }
}
