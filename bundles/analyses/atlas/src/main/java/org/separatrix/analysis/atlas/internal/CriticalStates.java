package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Sign;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.equilibria.CriticalEquilibrium;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.roots.GaussNewton;
import org.separatrix.numerics.roots.Newton;
import org.separatrix.toolbox.linear.Dense;

/** The critical equilibria at the samples that are known only to rounding, from the states along the curves. */
final class CriticalStates {
    /** The relative error of a state on a curve. */
    private static final double ON_CURVE = 1e-8;

    /** That of a state at a special point, which is wider so that a second coefficient vanishes within it. */
    private static final double AT_POINT = 1e-6;

    /** A pair that is damped by more than this is not the one of a Hopf curve. */
    private static final double ON_AXIS = 1e-3;

    /** From a chord of the curve, Gauss-Newton reaches rounding in half as many. */
    private static final int ITERATIONS = 8;

    /** The relative step of the differences; their error slows the convergence, but does not move its limit. */
    private static final double DIFFERENCE = 1e-6;

    private final ParameterBox box;
    private final CurveSet known;
    private final CompiledSystem system;
    private final CurveProblem problem;
    private final Coefficients coefficients;

    CriticalStates(CurveProblem problem, CurveSet known) {
        box = problem.box();
        this.known = known;
        system = CompiledSystem.of(problem.model(), box.names());
        this.problem = problem;
        coefficients = new Coefficients(problem.model(), box.names(), problem.solvers(), Monitor.NONE);
    }

    Coefficients coefficients() {
        return coefficients;
    }

    /** How oscillations set in on a piece of a Hopf curve; nothing if the sign of the coefficient is not certain. */
    Optional<Onset> onset(Piece piece) {
        if (!piece.kinds().contains(CurveKind.HOPF)) {
            return Optional.empty();
        }
        double[] parameters = piece.at(0.5);
        return on(List.of(CurveKind.HOPF), parameters).stream()
                .map(critical -> critical.state().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .filter(state -> miss(state, parameters, true) < ON_AXIS)
                .flatMap(state -> onset(state, parameters).stream())
                .findFirst();
    }

    private Optional<Onset> onset(double[] state, double[] parameters) {
        List<Complex> values = new ArrayList<>(List.of(LinearAlgebra.eigenvalues(system.jacobian(state, parameters))));
        values.sort(Comparator.comparingDouble(CriticalStates::damping));
        boolean attracting = values.stream().skip(2).allMatch(value -> value.getReal() < 0);
        return coefficients
                .lyapunov(state, parameters, values.get(0).getImaginary(), 1)
                .filter(Coefficient::isClear)
                .map(first -> new Onset(first.sign() == Sign.NEGATIVE, isFeasible(state, parameters), attracting));
    }

    private boolean isFeasible(double[] state, double[] parameters) {
        if (!problem.allEquilibria()) {
            return true;
        }
        double[] all = new ContinuationField(problem.conservation(), box.names()).allStates(state, parameters);
        return IntStream.range(0, all.length)
                .noneMatch(i -> all[i] < 0
                        && problem.conservation().model().states().get(i).isPopulation());
    }

    /** The real part as a share of the modulus: 0 on the imaginary axis, and 1 on the real one. */
    private static double damping(Complex value) {
        return value.getImaginary() == 0 ? 1 : Math.abs(value.getReal()) / value.norm();
    }

    /** The equilibrium of a special point. */
    List<CriticalEquilibrium> at(SpecialPoint.Kind kind, double[] parameters) {
        int zeros = switch (kind) {
            case BOGDANOV_TAKENS -> 2;
            case CUSP, ZERO_HOPF -> 1;
            default -> 0;
        };
        int pairs = switch (kind) {
            case DOUBLE_HOPF -> 2;
            case BAUTIN, ZERO_HOPF -> 1;
            default -> 0;
        };
        return known.points(kind).stream()
                .filter(point -> !point.state().isEmpty())
                .min(Comparator.comparingDouble(point -> box.distance(point.parameters(), parameters)))
                .map(point -> new CriticalEquilibrium(point.state(), AT_POINT, zeros, pairs))
                .stream()
                .toList();
    }

    /** For each of these kinds that has a critical equilibrium, that of the curve which passes through a point. */
    List<CriticalEquilibrium> on(List<CurveKind> kinds, double[] parameters) {
        List<CriticalEquilibrium> found = new ArrayList<>();
        for (CurveKind kind : kinds.stream()
                .map(named -> named == CurveKind.SNIC ? CurveKind.FOLD : named)
                .distinct()
                .toList()) {
            boolean hopf = kind == CurveKind.HOPF;
            if (kind.compareTo(CurveKind.HOPF) <= 0) {
                known.curves(kind).stream()
                        .flatMap(curve -> guess(curve, parameters).stream())
                        .map(guess -> polished(guess, parameters, hopf))
                        .filter(Dense::isFinite)
                        .min(Comparator.comparingDouble(state -> miss(state, parameters, hopf)))
                        .map(state -> Arrays.stream(state).boxed().toList())
                        .map(state -> new CriticalEquilibrium(state, ON_CURVE, hopf ? 0 : 1, hopf ? 1 : 0))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** The state on the nearest chord, if that passes the point. */
    private Optional<double[]> guess(BifurcationCurve curve, double[] parameters) {
        Coordinate point = Places.unit(parameters, box);
        double least = Cutting.ON_CHORD;
        double[] best = null;
        for (int i = 1; i < curve.states().size(); i++) {
            LineSegment chord = new LineSegment(
                    Places.unit(curve.points().get(i - 1), box),
                    Places.unit(curve.points().get(i), box));
            double[] from = curve.states().get(i - 1);
            double[] to = curve.states().get(i);
            if (chord.distance(point) < least && from.length > 0 && to.length > 0) {
                least = chord.distance(point);
                double share = chord.segmentFraction(point);
                best = IntStream.range(0, from.length)
                        .mapToDouble(j -> from[j] + share * (to[j] - from[j]))
                        .toArray();
            }
        }
        return Optional.ofNullable(best);
    }

    /** Gauss-Newton on the rates and, at a zero eigenvalue, the determinant. An absent species stays absent. */
    private double[] polished(double[] guess, double[] parameters, boolean hopf) {
        Newton.Outcome outcome =
                Newton.to(0, ITERATIONS).solve(state -> correction(state, parameters, hopf), guess, Monitor.NONE);
        return outcome.end() == Newton.End.FAILED ? guess : outcome.point();
    }

    private Newton.Correction correction(double[] state, double[] parameters, boolean hopf) {
        double[] residual = residual(state, parameters, hopf);
        double[][] slopes = new double[residual.length][state.length];
        for (int j = 0; j < state.length; j++) {
            double[] moved = state.clone();
            moved[j] *= 1 + DIFFERENCE;
            double[] there = residual(moved, parameters, hopf);
            for (int i = 0; i < residual.length; i++) {
                slopes[i][j] = (there[i] - residual[i]) / DIFFERENCE;
            }
        }
        for (int i = 0; i < residual.length; i++) {
            double size = Dense.norm(slopes[i]);
            double weight = size == 0 ? 0 : 1 / size;
            slopes[i] = Vectors.times(weight, slopes[i]);
            residual[i] *= weight;
        }
        return GaussNewton.correction(slopes, residual, state);
    }

    private double[] residual(double[] state, double[] parameters, boolean hopf) {
        double[] residual = Arrays.copyOf(system.rates(state, parameters), state.length + 1);
        residual[state.length] = hopf ? 0 : LinearAlgebra.determinant(system.jacobian(state, parameters));
        return residual;
    }

    /** Of two curves that run side by side, the true one's state misses its condition by far less. */
    private double miss(double[] state, double[] parameters, boolean hopf) {
        return !hopf
                ? Dense.norm(residual(state, parameters, false))
                : Arrays.stream(LinearAlgebra.eigenvalues(system.jacobian(state, parameters)))
                        .mapToDouble(CriticalStates::damping)
                        .min()
                        .orElseThrow();
    }
}
