package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.EndReason;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;

/** Follows a curve of special equilibria while they are in the box, feasible, finite and of their kind. */
final class EquilibriumContinuation implements CurveContinuation {

    /** Steps whose chords stay within the error that is allowed in the box, with a fifth to spare. */
    private static final StepControl STEPS =
            new StepControl(0.03, 0.12, 0.8 * ParameterBox.CHORD, Corrector.TOLERANCE, 4000);

    /** A curve that stalls this near the end of its region has reached it: the equations are often singular there. */
    private static final double REACHED = 1e-4;

    /** A curve stops so far before a kink that the differences of its condition do not reach across. */
    private static final double BEFORE_KINK = 2e-5;

    /** So many steps in a row below this length are a crawl; the approach to a cusp takes fewer. */
    private static final int CRAWL_STEPS = 150;

    /** A step of a crawl is shorter than this, which is a sixtieth of the first step. */
    private static final double CRAWL_LENGTH = 5e-4;

    /** A population above this is clear of the rounding that is allowed for around zero. */
    private static final double PRESENT = 10 * ContinuationSpace.NEGATIVE;

    /** A Hopf curve whose ω² ends below this share of its first value has reached a double zero. */
    private static final double NO_FREQUENCY = 1e-9;

    /** That is a Bogdanov-Takens point only if no population has fallen below this, which also stops the turning. */
    private static final double SURVIVING = 1e-6;

    /** Nor is it one beyond so many sizes, where the frequency fades as the equilibrium leaves for infinity. */
    private static final double FINITE = 1e3;

    /** A curve that stalls beyond so many sizes is leaving for infinity, where its equations are mostly rounding. */
    private static final double ESCAPING = 1e4;

    private final CurveKind kind;
    private final CurvePoint start;
    private final LocalCurve curve;
    private final ContinuationSpace space;
    private final CurveStarts setting;

    /** The side of each kink on which the curve starts. */
    private final double[] sides;

    /** The populations that may run out: those that are not zero all along. */
    private final int[] alive;

    EquilibriumContinuation(CurveKind kind, CurvePoint start, CurveStarts setting) {
        this.kind = kind;
        this.start = start;
        this.setting = setting;
        curve = (LocalCurve) start.curve();
        space = curve.space();
        sides = kinks(start);
        double[] populations = populations(start);
        alive = IntStream.range(0, space.allEquilibria() ? 0 : populations.length)
                .filter(i -> populations[i] > PRESENT || isHeld(i) && populations[i] > 0)
                .toArray();
    }

    /** Whether a population is one of those that are held beside a singular origin. */
    private boolean isHeld(int state) {
        return condition(start) instanceof BoundaryCondition boundary && boundary.holds(populations(start)[state]);
    }

    /** The condition as it is at a point; a crossing within one face has none. */
    private static @Nullable EquilibriumCondition condition(CurvePoint point) {
        return point.curve() instanceof ConditionCurve special ? special.condition() : null;
    }

    private double[] populations(CurvePoint point) {
        return space.populations(curve.state(point.u()), curve.parameters(point.u()));
    }

    private double margin(CurvePoint point) {
        double[] x = curve.state(point.u());
        double[] p = curve.parameters(point.u());
        double margin = Math.min(space.margin(x, p), Math.min(viability(point), conditionMargin(point)));
        for (double slack : setting.walls().at(x, p)) {
            // A curve that runs on a wall goes on.
            double room = slack + ContinuationSpace.NEGATIVE;
            margin = room < 0 ? Math.min(margin, room) : margin;
        }
        double[] here = kinks(point);
        for (int k = 0; k < here.length; k++) {
            double room = Math.signum(sides[k]) * here[k] - BEFORE_KINK;
            margin = room < margin ? room : margin;
        }
        return kind == CurveKind.ESCAPE ? margin : Math.min(margin, 1 - space.magnitude(x) / ContinuationSpace.FAR);
    }

    /** The values of the kinks at which the curve ends. */
    private double[] kinks(CurvePoint point) {
        EquilibriumCondition condition = condition(point);
        return condition != null && condition.endsAtKinks()
                ? setting.kinks().at(curve.state(point.u()), curve.parameters(point.u()))
                : new double[0];
    }

    private double viability(CurvePoint point) {
        double[] populations = populations(point);
        double least = 1;
        for (int i : alive) {
            least = Math.min(least, populations[i] / (isHeld(i) ? BoundaryCondition.VANISHED : 1));
        }
        return least;
    }

    private double conditionMargin(CurvePoint point) {
        EquilibriumCondition condition = condition(point);
        return condition == null ? 1 : condition.margin(curve.state(point.u()), curve.parameters(point.u()));
    }

    @Override
    public FollowedCurve follow(int threads, Monitor monitor) {
        EquilibriumCondition condition = condition(start);
        StepControl steps = condition == null ? STEPS : STEPS.withTolerance(condition.tolerance());
        List<Double> lengths = new ArrayList<>();
        Trace trace = Trace.through(start, steps, this::margin, arc -> crawls(arc, lengths), monitor);
        TreeMap<Double, FollowedCurve.Vertex> vertices = new TreeMap<>();
        trace.points().forEach(point -> vertices.put((double) vertices.size(), vertex(point)));
        List<SpecialPoint> points = new ArrayList<>();
        List<UnresolvedPlace> doubts = new ArrayList<>();
        if (kind == CurveKind.FOLD || kind == CurveKind.HOPF) {
            CodimensionTwoTests tests = new CodimensionTwoTests(setting.coefficients());
            new CodimensionTwoPoints(trace, tests).find().forEach(found -> {
                FollowedCurve.Vertex vertex = vertex(found.zero().point());
                vertices.put(found.zero().place(), vertex);
                points.add(SpecialPoint.of(found.kind(), vertex.parameters(), vertex.state()));
            });
            tests.doubt().ifPresent(doubts::add);
        }

        for (Trace towards : List.of(trace.reversed(), trace)) {
            FollowedCurve.Vertex end = vertex(towards.last());
            if (kind == CurveKind.HOPF
                    && conditionMargin(towards.last()) < NO_FREQUENCY
                    && viability(towards.last()) > SURVIVING
                    && space.magnitude(end.state()) < FINITE) {
                points.add(SpecialPoint.of(SpecialPoint.Kind.BOGDANOV_TAKENS, end.parameters(), end.state()));
            } else if (towards.ending() != Trace.End.CLOSED
                    && towards.ending() != Trace.End.EDGE
                    && margin(towards.last()) > REACHED
                    && space.magnitude(end.state()) < ESCAPING) {
                doubts.add(UnresolvedPlace.onCurve(
                        kind, end.parameters(), "ends here: " + EndReason.failure(towards.ending())));
            }
        }
        return new FollowedCurve(
                kind, List.copyOf(vertices.values()), points, doubts, List.of(), other -> covers(trace, other));
    }

    /** Whether the last steps were all tiny, as they are where the condition is noise. The count then starts anew. */
    private static boolean crawls(ContinuationStep arc, List<Double> lengths) {
        lengths.add(arc.length());
        if (lengths.size() < CRAWL_STEPS) {
            return false;
        }
        boolean slow = lengths.stream().allMatch(length -> length < CRAWL_LENGTH);
        lengths.clear();
        return slow;
    }

    private FollowedCurve.Vertex vertex(CurvePoint point) {
        return new FollowedCurve.Vertex(curve.parameters(point.u()), curve.state(point.u()));
    }

    private boolean covers(Trace trace, CurveContinuation other) {
        return other instanceof EquilibriumContinuation local
                && local.kind == kind
                && local.curve.face().equals(curve.face())
                && trace.passes(local.start.position());
    }
}
