package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Polylines;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Heading;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.parallel.Parallel;

/** Grows seeds into curves of homoclinic and heteroclinic loops, each curve once. For one thread. */
final class LoopCurves {
    /** Newton's last step; what it leaves is a ten-thousandth of this. */
    private static final double TOLERANCE = 2e-7;

    private static final StepControl CONTROL = new StepControl(0.05, 0.3, ParameterBox.CHORD, TOLERANCE, 600);

    /** This near to where a saddle folds, orbits creep, and the tangent leads the rest of the way. */
    private static final double LAST_STRETCH = 1e-3;

    /** An end this near to a curve, a point or the edge of the box lies on it. */
    private static final double TOUCHING = 2e-3;

    /** This near to a Bogdanov-Takens point the loop is so thin that its gap is lost to rounding; a chord leads on. */
    private static final double TINY_LOOP = 4e-3;

    /** It is so only if it also reaches less far than this from its saddle, in the chart. */
    private static final double TINY_SIZE = 0.06;

    /** In a small box or a slow system, that may happen as far away as this. */
    private static final double SHRUNK = 0.03;

    private static final int MOST_RESTARTS = 3;

    /** The weights in which only the parameters of a point count. */
    private static final double[] PARAMETERS = {0, 0, 1, 1};

    private final CurveProblem problem;
    private final CurveSet known;
    private final ConnectionSeeds seeds;
    private final Monitor monitor;
    private final List<Trace> traces = new ArrayList<>();
    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<BifurcationCurve> unclosed = new ArrayList<>();
    private final List<UnresolvedPlace> doubts = new ArrayList<>();

    LoopCurves(CurveProblem problem, CurveSet known, ConnectionSeeds seeds, Monitor monitor) {
        this.problem = problem;
        this.known = known;
        this.seeds = seeds;
        this.monitor = monitor;
    }

    CurveSet result() {
        return new CurveSet(curves, List.of(), doubts);
    }

    /** Whether the connections on one of the curves found are part of a loop. */
    boolean closes(BifurcationCurve curve) {
        return !unclosed.contains(curve);
    }

    /** Seeks loops from these parameters, and follows those that are new. */
    void seek(List<double[]> samples) {
        List<ConnectionSeeds.Seed> found = new ArrayList<>();
        Parallel.map(
                        samples,
                        problem.threads(),
                        at -> monitor.isOutOfTime() ? List.<ConnectionSeeds.Seed>of() : seeds.near(at))
                .forEach(found::addAll);
        found.sort(Comparator.comparingDouble(ConnectionSeeds.Seed::distance));
        for (ConnectionSeeds.Seed seed : found) {
            if (!monitor.isOutOfTime()
                    && !isTraced(seed.connection(), seed.guess(), 0.5 * seed.distance() + TOUCHING)) {
                CurvePoint start = converge(seed);
                if (start != null && isNew(start)) {
                    boolean closes = seeds.closes((ConnectionCurve) start.curve(), start.u());
                    int before = curves.size();
                    if (closes || seeds.open()) {
                        follow(start);
                    }
                    unclosed.addAll(closes ? List.of() : curves.subList(before, curves.size()));
                }
            }
        }
    }

    /** Newton's method with steps that are halved for as long as they lose the separatrices. */
    private static @Nullable CurvePoint converge(ConnectionSeeds.Seed seed) {
        ConnectionCurve connection = seed.connection();
        double[] u = seed.from();
        double[] change = Vectors.along(seed.guess(), -1, u);
        double[] weights = connection.weights(u);
        for (int tries = 0;
                tries < 14 && Vectors.distance(u, seed.from(), weights) < 3 * seed.distance() + TOUCHING;
                tries++) {
            double[] next = Vectors.along(u, 1, change);
            Linearization linear = connection.linearize(next);
            if (linear == null) {
                change = Vectors.times(0.5, change);
                continue;
            }
            u = next;
            change = linear.correction();
            if (Vectors.norm(change, weights) < 500 * TOLERANCE) {
                Heading heading = connection.recenter(u, linear.kernel(1)[0]);
                return Corrector.correct(heading, weights, TOLERANCE);
            }
        }
        return null;
    }

    private boolean isNew(CurvePoint start) {
        ConnectionCurve connection = (ConnectionCurve) start.curve();
        double[] at = connection.surface().parameters(start.u());
        return EquilibriumManifold.margin(start.u()) >= 0
                && !isTiny(start)
                && !isTiny(start.reversed())
                && !isTraced(connection, start.u(), TOUCHING)
                && known.curves(kind(connection)).stream()
                        .noneMatch(curve -> curve.distance(at, problem.box()) < 3 * ParameterBox.CHORD);
    }

    private boolean isTraced(ConnectionCurve connection, double[] u, double distance) {
        for (Trace trace : traces) {
            for (ContinuationStep arc : trace.arcs()) {
                if (Polylines.distance(
                                        List.of(arc.from().u(), arc.to().u()),
                                        u,
                                        arc.from().weights())
                                < distance
                        && connection.resembles((ConnectionCurve) arc.from().curve())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static CurveKind kind(ConnectionCurve connection) {
        return connection.isHomoclinic() ? CurveKind.HOMOCLINIC : CurveKind.HETEROCLINIC;
    }

    private void follow(CurvePoint start) {
        List<Trace> halves = Parallel.map(List.of(start, start.reversed()), problem.threads(), this::onward);
        Trace trace = halves.get(0).ending() == Trace.End.CLOSED
                ? halves.get(0)
                : halves.get(0).after(halves.get(1));
        if (trace.arcs().isEmpty()) {
            return;
        }
        traces.add(trace);
        EquilibriumManifold surface = surface(start);
        List<double[]> points =
                new ArrayList<>(trace.points().stream().map(CurvePoint::u).toList());
        beyond(trace.last(), trace.ending()).ifPresent(points::add);
        Collections.reverse(points);
        beyond(trace.first().reversed(), trace.beginning()).ifPresent(points::add);
        BifurcationCurve curve = BifurcationCurve.of(
                kind((ConnectionCurve) start.curve()),
                points.stream().map(u -> exactly(surface, u)).toList(),
                points.stream().map(EquilibriumManifold::state).toList());
        if (curves.stream().noneMatch(other -> covers(other, curve) && covers(curve, other))) {
            curves.add(curve);
        }
    }

    /** Follows a curve one way. Where it stalls for no reason, it may have outgrown the scales of its seed. */
    private Trace onward(CurvePoint start) {
        Trace trace = forward(start);
        for (int i = 0; i < MOST_RESTARTS && trace.ending() == Trace.End.STALLED && !touches(trace.last()); i++) {
            CurvePoint last = trace.last();
            Trace more = afresh(last).map(this::forward).orElse(null);
            if (more == null || Vectors.distance(last.u(), more.last().u(), PARAMETERS) < TOUCHING) {
                break;
            }
            trace = new Trace(
                    start,
                    Stream.concat(trace.arcs().stream(), more.arcs().stream()).toList(),
                    trace.beginning(),
                    more.ending());
        }
        return trace;
    }

    private Trace forward(CurvePoint start) {
        return Trace.forward(start, CONTROL, point -> EquilibriumManifold.margin(point.u()), this::isLast, monitor);
    }

    /** The same point of the same curve, from a seed of its own. */
    private Optional<CurvePoint> afresh(CurvePoint old) {
        return seeds.near(surface(old).parameters(old.u())).stream()
                .filter(seed -> seed.connection().resembles((ConnectionCurve) old.curve()))
                .filter(seed -> Vectors.distance(
                                seed.guess(), old.u(), seed.connection().weights(old.u()))
                        < ParameterBox.CHORD)
                .flatMap(seed -> Stream.ofNullable(converge(seed)))
                .map(point -> Vectors.dot(point.tangent(), old.tangent(), PARAMETERS) > 0 ? point : point.reversed())
                .findFirst();
    }

    /** Under a symmetry, two loops close at the same parameters. */
    private boolean covers(BifurcationCurve earlier, BifurcationCurve later) {
        return earlier.kind() == later.kind()
                && later.points().stream()
                        .allMatch(at -> earlier.distance(at, problem.box()) < 1.5 * ParameterBox.CHORD);
    }

    private static double remaining(CurvePoint point) {
        return ((ConnectionCurve) point.curve()).remaining(point.u(), point.tangent());
    }

    /** The parameters of a point: those of a special point, or a side of the box, where it is one up to rounding. */
    private double[] exactly(EquilibriumManifold surface, double[] u) {
        double[] snapped = u.clone();
        for (int i = 2; i < 4; i++) {
            snapped[i] = u[i] < 1e-7 ? 0 : u[i] > 1 - 1e-7 ? 1 : u[i];
        }
        double[] at = surface.parameters(snapped);
        return known.points().stream()
                .map(SpecialPoint::parameters)
                .filter(point -> problem.box().distance(point, at) < 1e-9)
                .findFirst()
                .orElse(at);
    }

    /** The Bogdanov-Takens point to which a loop shrinks within a distance ahead, if there is one. */
    private Optional<double[]> takens(CurvePoint near, double distance) {
        return known.points(SpecialPoint.Kind.BOGDANOV_TAKENS).stream()
                .filter(point ->
                        point.state().size() == 2 && ((ConnectionCurve) near.curve()).shrinksTo(point.location()))
                .map(point -> surface(near).point(point.location(), point.parameters()))
                .filter(u -> Vectors.distance(u, near.u(), near.weights()) < distance)
                .filter(u -> Vectors.dot(Vectors.along(u, -1, near.u()), near.tangent(), near.weights()) > 0)
                .findFirst();
    }

    /** Whether a point lies on the edge of the box or on another curve. */
    private boolean touches(CurvePoint point) {
        double[] at = surface(point).parameters(point.u());
        return EquilibriumManifold.margin(point.u()) < TOUCHING
                || Stream.concat(known.curves().stream(), curves.stream())
                        .anyMatch(curve -> curve.distance(at, problem.box()) < TOUCHING);
    }

    private static EquilibriumManifold surface(CurvePoint point) {
        return ((ConnectionCurve) point.curve()).surface();
    }

    private boolean isLast(ContinuationStep arc) {
        return remaining(arc.to()) < LAST_STRETCH || isTiny(arc.to());
    }

    private boolean isTiny(CurvePoint point) {
        return ((ConnectionCurve) point.curve()).size() < TINY_SIZE
                && takens(point, TINY_LOOP).isPresent();
    }

    /** The true end of a curve whose trace stopped short of it. Notes a doubt if there is no reason for an end. */
    private Optional<double[]> beyond(CurvePoint last, Trace.End end) {
        if (end == Trace.End.EDGE || end == Trace.End.CLOSED) {
            return Optional.empty();
        }
        EquilibriumManifold surface = surface(last);
        Optional<double[]> takens = takens(last, end == Trace.End.STOPPED ? 2 * TINY_LOOP : SHRUNK);
        double remaining = remaining(last);
        if (takens.isPresent() || remaining < 3 * LAST_STRETCH) {
            return takens.or(() -> {
                        double[] guess = Vectors.along(last.u(), remaining, last.tangent());
                        return surface.ontoFold(guess)
                                .filter(u -> Vectors.distance(u, guess, last.weights()) < remaining)
                                .or(() -> Optional.of(guess));
                    })
                    .filter(u -> EquilibriumManifold.margin(u) >= 0);
        }
        double[] at = surface.parameters(last.u());
        if (!touches(last)) {
            String kind = kind((ConnectionCurve) last.curve()).id();
            doubts.add(new UnresolvedPlace(
                    at[0], at[1], "A curve of " + kind + " loops could not be followed any further."));
        }
        return Optional.empty();
    }
}
