package org.separatrix.bifurcation.connections;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.WeightedNewton;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.SmallSystem;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The equilibria of a planar system as a surface of points u = (x, y, p, q), with the parameters in the unit square of
 * the box. It is smooth where equilibria fold, so curves on it run into a fold without slowing down.
 */
final class EquilibriumManifold {

    /** A whole scale of a state counts for this part of a side of the box, since only the parameters are drawn. */
    private static final double STATE_WEIGHT = 0.3;

    private final CompiledSystem system;
    private final ParameterBox box;
    private final double[] weights;

    EquilibriumManifold(CompiledSystem system, ParameterBox box, StateRegion domain) {
        this.system = system;
        this.box = box;
        weights = new double[] {STATE_WEIGHT / domain.scale(0), STATE_WEIGHT / domain.scale(1), 1, 1};
    }

    /** The manifold with the scales that suit one of its points. */
    static EquilibriumManifold at(AttractorSearch search, ParameterBox box, double[] state, double[] parameters) {
        return new EquilibriumManifold(
                search.system(), box, search.space(parameters, List.of(state)).region());
    }

    CompiledSystem system() {
        return system;
    }

    double[] weights() {
        return weights;
    }

    double[] point(double[] state, double[] parameters) {
        double[] unit = box.toUnit(parameters);
        return new double[] {state[0], state[1], unit[0], unit[1]};
    }

    static double[] state(double[] u) {
        return new double[] {u[0], u[1]};
    }

    double[] parameters(double[] u) {
        return box.fromUnit(new double[] {u[2], u[3]});
    }

    /** Positive inside the box. */
    static double margin(double[] u) {
        return ParameterBox.margin(u[2], u[3]);
    }

    double[] rates(double[] u) {
        return system.rates(state(u), parameters(u));
    }

    /** The derivatives of the two rates by u. */
    double[][] slopes(double[] u) {
        double[] p = parameters(u);
        double[][] byState = system.jacobian(state(u), p);
        double[][] byParameter = system.parameterJacobian(state(u), p);
        double[][] rows = new double[2][];
        for (int i = 0; i < 2; i++) {
            rows[i] = new double[] {
                byState[i][0],
                byState[i][1],
                byParameter[i][0] * box.first().scale(p[0]),
                byParameter[i][1] * box.second().scale(p[1])
            };
        }
        return rows;
    }

    /** The determinant of the Jacobian: negative at a saddle, and zero on a fold. */
    double determinant(double[] u) {
        return LinearAlgebra.determinant(system.jacobian(state(u), parameters(u)));
    }

    /** The rates linearised at u: the way to the manifold, and its two tangents. */
    @Nullable
    DenseLinearization linearize(double[] u) {
        return DenseLinearization.of(slopes(u), rates(u), weights);
    }

    /** The point of a fold nearest to u. */
    Optional<double[]> ontoFold(double[] u) {
        return onto(this::determinant, u);
    }

    /** The point nearest to u at which the trace is zero, as on a Hopf curve. */
    Optional<double[]> ontoHopf(double[] u) {
        return onto(v -> LinearAlgebra.trace(system.jacobian(state(v), parameters(v))), u);
    }

    private Optional<double[]> onto(ToDoubleFunction<double[]> condition, double[] u) {
        SmallSystem curve = v -> {
            double[] rates = rates(v);
            return new double[] {rates[0], rates[1], condition.applyAsDouble(v)};
        };
        return Optional.ofNullable(Corrector.nearest(curve.curve(weights, SmallSystem.DIFFERENCE), u))
                .map(CurvePoint::u);
    }

    /** The points of a curve that has a state at each. */
    List<double[]> path(BifurcationCurve curve) {
        return IntStream.range(0, curve.points().size())
                .mapToObj(k -> point(curve.states().get(k), curve.points().get(k)))
                .toList();
    }

    /** The point of the manifold nearest to u. */
    Optional<double[]> project(double[] u) {
        return WeightedNewton.solve(WeightedNewton.CLOSE, this::linearize, u, weights);
    }
}
