package org.separatrix.bifurcation.continued;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.ContinuationField;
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

    /** The fold of cycles is picked up at this swing, where the fifth-order terms stand clear of rounding. */
    private static final double BAUTIN_SWING = 0.01;

    /** The steps along the small cycles within which that swing is reached, if it is at all. */
    private static final int BAUTIN_STEPS = 12;

    /** The start at a special equilibrium of a diagram; empty if Newton's method fails there. */
    Optional<CurveContinuation> local(CurveKind kind, Diagram diagram, Bifurcation point) {
        ParameterLine line = diagram.line();
        double[] x = point.state();
        double[] p = line.parameters(point.value());
        if (kind != CurveKind.ESCAPE && isOnKink(x, p)) {
            return kink(x, p);
        }
        ContinuationField field = space.field();
        InvariantSubspace face = InvariantSubspace.of(field, x);
        return switch (kind) {
            case FOLD -> start(kind, FoldCondition.at(space, face, x, p), x, p);
            case HOPF -> start(kind, HopfCondition.at(field, face, x, p), x, p);
            case NEUTRAL_SADDLE -> start(kind, HopfCondition.atNeutralSaddle(field, x, p), x, p);
            case NODE_FOCUS -> start(kind, NodeFocusCondition.at(field, face, x, p), x, p);
            case TRANSCRITICAL, PITCHFORK ->
                InvasionCondition.at(line, face, x, p)
                        .map(invasion -> start(kind, invasion, x, p))
                        .orElseGet(() -> start(kind, CrossingCurve.at(space, x, p, line.index())));
            case BOUNDARY -> {
                BoundaryCondition boundary = BoundaryCondition.at(space, x, p);
                yield start(kind, boundary, boundary.start(x, p), p);
            }
            case ESCAPE -> {
                EscapeCondition escape = new EscapeCondition(space);
                yield escape.start(diagram, point.value())
                        .flatMap(far -> start(kind, escape, far.state(), line.parameters(far.value())));
            }
            default -> Optional.empty();
        };
    }

    boolean isOnKink(double[] x, double[] p) {
        return KinkCondition.at(kinks, x, p).isPresent();
    }

    /** The start at an equilibrium that lies on a kink. */
    Optional<CurveContinuation> kink(double[] x, double[] p) {
        return KinkCondition.at(kinks, x, p).flatMap(kink -> start(CurveKind.KINK, kink, x, p));
    }

    private Optional<CurveContinuation> start(CurveKind kind, EquilibriumCondition condition, double[] x, double[] p) {
        InvariantSubspace face = InvariantSubspace.of(space.field(), x);
        ConditionCurve curve = new ConditionCurve(space, face, condition);
        return start(kind, nearest(curve, face.restrict(x, p), condition.tolerance()));
    }

    private Optional<CurveContinuation> start(CurveKind kind, @Nullable CurvePoint point) {
        return Optional.ofNullable(point).map(first -> new EquilibriumContinuation(kind, first, this));
    }

    private static @Nullable CurvePoint nearest(ImplicitCurve curve, double[] u, double tolerance) {
        Linearization linear = curve.linearize(u);
        return linear == null
                ? null
                : Corrector.correct(new Heading(curve, u, linear.kernel(1)[0]), curve.weights(u), tolerance);
    }

    /** The start at a special cycle; empty if Newton's method fails there, or its kind is not followed. */
    Optional<CurveContinuation> global(CurveKind kind, BranchCycle found, CurveSet known) {
        BranchCycle cycle = found.inFieldOrder();
        Optional<CycleCondition> condition = switch (kind) {
            case CYCLE_FOLD -> Optional.of(new CycleFoldCondition(cycle.chart().dimension() == 2));
            case PERIOD_DOUBLING -> Optional.of(new PeriodDoublingCondition());
            case TORUS -> Optional.of(new TorusCondition());
            case TRANSCRITICAL -> CycleInvasionCondition.at(cycle);
            case HOMOCLINIC, HETEROCLINIC -> Optional.of(LoopCondition.at(cycle));
            default -> Optional.empty();
        };
        return condition.flatMap(special -> {
            ImplicitCurve curve = CycleConditionCurve.near(cycle.orbit(), special::value);
            return Optional.ofNullable(nearest(curve, cycle.orbit().unknowns(), CycleContinuation.TOLERANCE))
                    .map(start -> new CycleContinuation(kind, special, start, box, known));
        });
    }

    /** The fold of cycles that starts at a Bautin point, from a small cycle on a line through that point. */
    Optional<CurveContinuation> bautin(SpecialPoint point, CurveSet known) {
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
                Optional<CurveContinuation> fold =
                        cycle.swing() < BAUTIN_SWING ? Optional.empty() : global(CurveKind.CYCLE_FOLD, cycle, known);
                if (fold.isPresent()) {
                    return fold;
                }
            }
        }
        return Optional.empty();
    }
}
