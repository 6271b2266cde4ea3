package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.EndReason;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CriticalCycle;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.parallel.Parallel;
import org.separatrix.numerics.periodic.Collocation;

/**
 * Follows a curve of special cycles. Besides the edge of the box, it may end where the cycle shrinks to a special
 * point, halves its period, becomes a loop, loses a species, or where the multipliers of a torus turn real.
 */
record CycleContinuation(CurveKind kind, CycleCondition condition, CurvePoint start, ParameterBox box, CurveSet known)
        implements CurveContinuation {
    /** The conditions come from multipliers, which are known to fewer digits than the cycles. */
    static final double TOLERANCE = 1e-7;

    /** In the plane a step is cheap, so they are short enough for their ends to draw the curve. */
    private static final StepControl STEPS = new StepControl(0.08, 0.15, 2e-4, TOLERANCE, 1500);

    /** Beyond the plane a step is dear, so they are longer, and points are added where the curve bends in the box. */
    private static final StepControl LONG_STEPS = new StepControl(0.14, 0.22, 2e-3, TOLERANCE, 400);

    /** A curve that has moved by less than the error of a chord in so many steps has converged. */
    private static final int IDLE_STEPS = 25;

    /** A step is drawn in at most so many chords, since each costs a corrected cycle. */
    private static final int MOST_PARTS = 8;

    /** A cycle this small lies about its square from the point that it shrinks to. */
    private static final double SMALL = 2e-3;

    /** A loop lies about its size from the point that it shrinks to. */
    private static final double SMALL_LOOP = 5e-5;

    /** The curve has converged once the parameters have so small a share of its tangent, while the period grows. */
    private static final double STILL = 1e-6;

    /** A curve that stalls with its parameters this still, or this near the edge, has come to its end. */
    private static final double NEARLY_STILL = 1e-3;

    /** A cycle that passes a saddle this closely cannot be told from the loop. */
    private static final double MERGED = 2e-5;

    /** One that passes this closely has merged if a known curve of loops runs there too. */
    private static final double MERGING = 1e-3;

    /** How far a curve's end is moved to the point that its cycle was shrinking to. */
    private static final double REACH = 5e-3;

    /** A doubled cycle whose two turns differ by less than this share of its swing has become the single one. */
    private static final double HALVED = 0.01;

    /** The logarithm of the period grows faster than this along the curve where the cycle is becoming a loop. */
    private static final double LENGTHENING = 0.2;

    /** A move in the box that is well below the error of a chord, and so cannot be seen. */
    private static final double IDLE = ParameterBox.CHORD / 10;

    /** A curve that ends with a smaller cycle than this was on its way to a special point, even if it stalled first. */
    private static final double SHRINKING = 20 * SMALL;

    /** The share of the allowed error that a chord may have by its estimate, which is rough. */
    private static final double SAG = 0.5;

    private double margin(CurvePoint point) {
        BranchCycle cycle = BranchCycle.at(point);
        ContinuationSpace space = cycle.chart().space();
        double margin = Math.min(
                space.margin(cycle.chart().state(cycle.orbit().at(0)), cycle.parameters()),
                condition.margin(cycle.orbit()));
        return space.allEquilibria() ? margin : Math.min(margin, cycle.feasibility());
    }

    private boolean hasArrived(ContinuationStep arc) {
        BranchCycle before = BranchCycle.at(arc.from());
        BranchCycle cycle = BranchCycle.at(arc.to());
        double alternation = cycle.orbit().alternation();
        return cycle.swing() < Math.min(kind.isLoop() ? SMALL_LOOP : SMALL, before.swing())
                || alternation < Math.min(SMALL, HALVED * cycle.swing())
                        && alternation < before.orbit().alternation()
                || cycle.period() > before.period()
                        && pace(arc.to()) < STILL
                        && pace(arc.from()) < STILL
                        && isLengthening(arc.to())
                || cycle.period() > before.period() && !kind.isLoop() && hasMergedWithLoop(cycle)
                || cycle.dying() >= 0
                || cycle.isEscaping();
    }

    /** A cycle that passes a saddle at a distance d lies about d² from a loop, and its curve runs along the loop's. */
    private boolean hasMergedWithLoop(BranchCycle cycle) {
        double[] saddle = LoopCondition.saddle(cycle);
        double approach = cycle.approach(saddle);
        ContinuationSpace space = cycle.chart().space();
        boolean inside = IntStream.range(0, saddle.length)
                .filter(i -> !cycle.absent().contains(i) && space.field().hasFactor(i))
                .allMatch(i -> Math.abs(saddle[i]) > ContinuationSpace.NEGATIVE * space.size(i));
        return inside && approach < MERGED
                || approach < MERGING
                        && known.curves().stream()
                                .anyMatch(curve -> curve.kind().isLoop() && curve.passes(cycle.parameters(), box));
    }

    private static double pace(CurvePoint point) {
        Collocation problem = BranchCycle.at(point).orbit().problem();
        return Math.hypot(point.slope(problem.parameterIndex(0)), point.slope(problem.parameterIndex(1)));
    }

    private static boolean isLengthening(CurvePoint point) {
        Collocation problem = BranchCycle.at(point).orbit().problem();
        return problem.slope(orbit -> Math.log(orbit.period()), point.u(), point.tangent()) > LENGTHENING;
    }

    @Override
    public FollowedCurve follow(int threads, Monitor monitor) {
        boolean planar = BranchCycle.at(start).chart().dimension() == 2;
        List<Trace> halves = Parallel.map(List.of(start, start.reversed()), threads, from -> {
            List<double[]> places = new ArrayList<>();
            return Trace.forward(
                    from,
                    planar ? STEPS : LONG_STEPS,
                    this::margin,
                    arc -> hasArrived(arc) || isIdle(arc, places),
                    monitor);
        });
        Trace trace = halves.get(0).ending() == Trace.End.CLOSED
                ? halves.get(0)
                : halves.get(0).after(halves.get(1));
        List<CurvePoint> points = new ArrayList<>(List.of(trace.first()));
        Parallel.map(trace.arcs(), threads, arc -> monitor.isOutOfTime() ? List.of(arc.to()) : pointsAlong(arc))
                .forEach(points::addAll);
        List<double[]> line =
                new ArrayList<>(points.stream().map(CycleContinuation::place).toList());
        List<UnresolvedPlace> doubts = new ArrayList<>();
        if (line.stream().allMatch(here -> box.distance(here, place(start)) < ParameterBox.CHORD)
                && !isFailure(trace.beginning())
                && !isFailure(trace.ending())) {
            // A branch that stands upright, as beside a loop, turns by rounding alone: there is no curve.
            line.clear();
            points.clear();
        } else {
            end(trace.reversed(), doubts).ifPresent(point -> line.add(0, point));
            end(trace, doubts).ifPresent(line::add);
        }
        List<FollowedCurve.Vertex> vertices = line.stream()
                .map(here -> new FollowedCurve.Vertex(here, new double[0]))
                .toList();
        List<CriticalCycle> cycles = points.stream()
                .filter(point -> kind == CurveKind.CYCLE_FOLD && planar)
                .map(BranchCycle::at)
                .map(cycle -> new CriticalCycle(cycle.parameters(), cycle.period(), cycle.path()))
                .toList();
        return new FollowedCurve(kind, vertices, List.of(), doubts, cycles, other -> covers(trace, line, other));
    }

    private boolean covers(Trace trace, List<double[]> line, CurveContinuation other) {
        if (!(other instanceof CycleContinuation next) || next.kind != kind) {
            return false;
        }
        return kind.isLoop()
                ? BifurcationCurve.passes(line, place(next.start), box)
                : BranchCycle.at(next.start)
                                .chart()
                                .matches(BranchCycle.at(start).chart())
                        && trace.passes(next.start.position());
    }

    private static double[] place(CurvePoint point) {
        return BranchCycle.at(point).parameters();
    }

    private static boolean isFailure(Trace.End end) {
        return end.compareTo(Trace.End.STALLED) >= 0;
    }

    private boolean isIdle(ContinuationStep arc, List<double[]> places) {
        double[] here = place(arc.to());
        places.add(here);
        return places.size() > IDLE_STEPS
                && places.subList(places.size() - IDLE_STEPS, places.size()).stream()
                        .allMatch(place -> box.distance(place, here) < IDLE);
    }

    /** The end of a step, after as many points on it as keep its chords close to the curve in the box. */
    private List<CurvePoint> pointsAlong(ContinuationStep arc) {
        double[] from = box.toUnit(place(arc.from()));
        double[] chord = Vectors.along(box.toUnit(place(arc.to())), -1, from);
        // A parabola sags by a quarter of the departure at either end.
        double sag = (departure(arc.from(), chord) + departure(arc.to(), chord)) / 8;
        int parts = (int) Math.min(MOST_PARTS, Math.ceil(Math.sqrt(sag / (SAG * ParameterBox.CHORD))));
        List<CurvePoint> points = new ArrayList<>();
        for (int i = 1; i < parts; i++) {
            Optional.ofNullable(arc.at((double) i / parts))
                    .map(CurvePoint::light)
                    .ifPresent(points::add);
        }
        points.add(arc.to());
        return points;
    }

    /** How far the tangent at an end of a chord of the unit square leads away from it, over the chord's length. */
    private double departure(CurvePoint end, double[] chord) {
        BranchCycle cycle = BranchCycle.at(end);
        Collocation problem = cycle.orbit().problem();
        double p = end.tangent()[problem.parameterIndex(0)] / box.first().scale(cycle.parameters()[0]);
        double q = end.tangent()[problem.parameterIndex(1)] / box.second().scale(cycle.parameters()[1]);
        return p == 0 && q == 0 ? 0 : Math.abs(p * chord[1] - q * chord[0]) / Math.hypot(p, q);
    }

    /** The special point that ends the curve in one direction, if one does. */
    private Optional<double[]> end(Trace towards, List<UnresolvedPlace> doubts) {
        CurvePoint last = towards.last();
        BranchCycle cycle = BranchCycle.at(last);
        double[] p = cycle.parameters();
        boolean shrinking = towards.ending() != Trace.End.EDGE && cycle.swing() < SHRINKING;
        Optional<double[]> point = known.points().stream()
                .map(SpecialPoint::parameters)
                .filter(each -> shrinking && box.distance(each, p) < REACH)
                .min(Comparator.comparingDouble(each -> box.distance(each, p)));
        if (isFailure(towards.ending())
                && point.isEmpty()
                && margin(last) > NEARLY_STILL
                && !(pace(last) < NEARLY_STILL && isLengthening(last))) {
            doubts.add(UnresolvedPlace.onCurve(kind, p, "ends here: " + EndReason.failure(towards.ending())));
        }
        return point;
    }
}
