package org.separatrix.bifurcation.continued;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.diagram.ParameterLine;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.ImplicitCurve;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.PseudoArclength;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.periodic.CycleConditionCurve;

/** Turns the special points of diagrams, and Bautin points, into the first points of curves. */
record CurveStarts(
        ContinuationSpace space,
        ParameterBox box,
        Coefficients coefficients,
        ScaledSurfaces kinks,
        ScaledSurfaces walls) {
    /** A test function that jumps at a kink is located to far better than this share of the kink's terms. */
    private static final double ON_KINK = 1e-6;
    /** The fold of cycles is picked up at this swing, where the fifth-order terms stand clear of rounding. */
    private static final double BAUTIN_SWING = 0.01;

    /** The steps along the small cycles within which that swing is reached, if it is at all. */
    private static final int BAUTIN_STEPS = 12;

    /** The samples within this share of the parameter's scale from an escape are those of the escaping branch. */
    private static final double NEAR_ESCAPE = 1e-3;

    /** At a located crossing, the growth rate of the species that invades is zero to within this. */
    private static final double NO_GROWTH = 1e-8;

    /** The start at a special equilibrium of a diagram; empty if Newton's method fails there. */
    Optional<Tracker> local(Diagram diagram, Bifurcation point) {
        ParameterLine line = diagram.line();
        CurveKind kind = point.kind() == CurveKind.SNIC ? CurveKind.FOLD : point.kind();
        double[] x = point.state();
        double[] p = line.parameters(point.value());
        if (kind != CurveKind.ESCAPE && isOnKink(x, p)) {
            return kink(x, p);
        }

        if (kind == CurveKind.ESCAPE) {
            Optional<BranchEquilibrium> far = diagram.equilibria().stream()
                    .flatMap(branch -> branch.samples().stream())
                    .filter(sample ->
                            Math.abs(sample.value() - point.value()) < NEAR_ESCAPE * line.scale(point.value()))
                    .min(Comparator.comparingDouble(sample ->
                            Math.abs(Math.log(space.magnitude(sample.state()) / EquilibriumCondition.ESCAPED))));
            if (far.isEmpty()) {
                return Optional.empty();
            }
            x = far.get().state();
            p = line.parameters(far.get().value());
        }
        int state = kind == CurveKind.BOUNDARY ? exhausted(x, p) : point.isBranching() ? invader(x, p, line) : -1;
        if (kind == CurveKind.BOUNDARY && state < 0) {
            x = besideSingularity(x, p);
        }
        CurvePoint start;
        if (point.isBranching() && state < 0) {
            start = CrossingCurve.at(space, x, p, line.index());
        } else {
            ConditionCurve curve = new ConditionCurve(EquilibriumCondition.at(space, kinks, kind, state, x, p));
            start = nearest(
                    curve,
                    curve.face().restrict(x, p),
                    kind == CurveKind.ESCAPE ? LocalTracker.ESCAPE_TOLERANCE : Corrector.TOLERANCE);
        }
        return Optional.ofNullable(start).map(first -> new LocalTracker(kind, first, coefficients, walls));
    }

    boolean isOnKink(double[] x, double[] p) {
        return kinks.through(x, p, ON_KINK) >= 0;
    }

    /** The start at an equilibrium that lies on a kink. */
    Optional<Tracker> kink(double[] x, double[] p) {
        ConditionCurve curve = new ConditionCurve(
                EquilibriumCondition.at(space, kinks, CurveKind.KINK, kinks.through(x, p, ON_KINK), x, p));
        return Optional.ofNullable(nearest(curve, curve.face().restrict(x, p), Corrector.TOLERANCE))
                .map(first -> new LocalTracker(CurveKind.KINK, first, coefficients, walls));
    }

    private static @Nullable CurvePoint nearest(ImplicitCurve curve, double[] u, double tolerance) {
        Linearization linear = curve.linearize(u);
        return linear == null
                ? null
                : Corrector.correct(new Heading(curve, u, linear.kernel(1)[0]), curve.weights(u), tolerance);
    }

    /** The population without a factor that runs out, or -1 where the equilibrium runs into a singular origin. */
    private int exhausted(double[] x, double[] p) {
        double[] populations = space.populations(x, p);
        return space.field().exhaustible().stream()
                .filter(i -> Math.abs(populations[i]) < EquilibriumCondition.VANISHING)
                .min(Comparator.comparingDouble(i -> Math.abs(populations[i])))
                .orElse(-1);
    }

    /** The point in the same direction from a singular origin at which its curve is followed. */
    private double[] besideSingularity(double[] x, double[] p) {
        double factor = EquilibriumCondition.VANISHED / EquilibriumCondition.vanishing(space, x, p);
        return IntStream.range(0, x.length)
                .mapToDouble(
                        i -> Math.abs(x[i]) < EquilibriumCondition.VANISHING * space.size(i) ? factor * x[i] : x[i])
                .toArray();
    }

    /** The absent species whose growth rate is zero at a crossing, or -1 for a crossing within one face. */
    private int invader(double[] x, double[] p, ParameterLine line) {
        return IntStream.range(0, x.length)
                .filter(i -> !InvariantSubspace.of(space.field(), x).has(i)
                        && Math.abs(line.invasion(p[line.index()], x, i)) < NO_GROWTH)
                .findFirst()
                .orElse(-1);
    }

    /** The start at a special cycle; empty if Newton's method fails there, or its kind is not followed. */
    Optional<Tracker> global(CurveKind kind, BranchCycle found, CurveSet known) {
        BranchCycle cycle = found.inFieldOrder();
        return CycleConditions.of(kind, cycle)
                .map(condition -> nearest(
                        CycleConditionCurve.near(cycle.orbit(), condition),
                        cycle.orbit().unknowns(),
                        CycleTracker.TOLERANCE))
                .map(start -> new CycleTracker(kind, start, box, known));
    }

    /** The fold of cycles that starts at a Bautin point, from a small cycle on a line through that point. */
    Optional<Tracker> bautin(SpecialPoint point, CurveSet known) {
        for (int index = 0; index < 2; index++) {
            CurvePoint small = ParameterLine.of(space, index, point.parameters())
                    .leaveHopf(point.parameters()[index], point.location());
            PseudoArclength stepper = small == null ? null : new PseudoArclength(small, StepControl.DEFAULT);
            for (int i = 0; i < BAUTIN_STEPS && stepper != null; i++) {
                ContinuationStep arc = stepper.next();
                if (arc == null) {
                    break;
                }
                BranchCycle cycle = BranchCycle.at(arc.to());
                Optional<Tracker> fold =
                        cycle.swing() < BAUTIN_SWING ? Optional.empty() : global(CurveKind.CYCLE_FOLD, cycle, known);
                if (fold.isPresent()) {
                    return fold;
                }
            }
        }
        return Optional.empty();
    }
}
