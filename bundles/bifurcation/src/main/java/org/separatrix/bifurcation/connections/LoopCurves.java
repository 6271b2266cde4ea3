package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Polylines;
import org.separatrix.numerics.continuation.ContinuationStep;
import org.separatrix.numerics.continuation.Corrector;
import org.separatrix.numerics.continuation.CurvePoint;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.StepControl;
import org.separatrix.numerics.continuation.Trace;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.parallel.Parallel;
import org.separatrix.numerics.roots.Newton;

/** Grows seeds into curves of homoclinic and heteroclinic loops, each curve once. For one thread. */
final class LoopCurves {
    /** Newton's last step; what it leaves is a ten-thousandth of this. */
    private static final double TOLERANCE = 2e-7;

    /** Every step follows two separatrices, so steps are as long as the error of their chords allows. */
    private static final StepControl CONTROL = new StepControl(0.05, 0.3, ParameterBox.CHORD, TOLERANCE, 600);

    /** A curve that stalls again after so many fresh seeds has ended. */
    private static final int MOST_RESTARTS = 3;

    /** The weights in which only the parameters of a point count. */
    private static final double[] PARAMETERS = {0, 0, 1, 1};

    /** Brings a seed to its curve; about half the steps may be spent on retreats. */
    private static final Newton METHOD = Newton.to(0, 15).retreating();

    /** From a step this short the corrector converges at once, on a transversal that is fitted anew. */
    private static final double HANDOVER = 500 * TOLERANCE;

    /** Newton's method has left for another curve once it is so many times farther than was foretold. */
    private static final double ASTRAY = 3;

    /** A point this near to a known curve lies on it: the error of a chord, with room for a curve found otherwise. */
    static final double ON_CURVE = 3 * ParameterBox.CHORD;

    /** Each point of one tracing of a curve lies within the error of a chord of another, and a little more. */
    private static final double SAME_CURVE = 1.5 * ParameterBox.CHORD;

    private final CurveProblem problem;
    private final CurveSet known;
    private final ConnectionSeeds seeds;
    private final Monitor monitor;
    private final List<Trace> traces = new ArrayList<>();
    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<BifurcationCurve> unclosed = new ArrayList<>();
    private final Map<BifurcationCurve, CurvePoint> starts = new IdentityHashMap<>();
    private final LoopEnds ends;

    LoopCurves(CurveProblem problem, CurveSet known, ConnectionSeeds seeds, Monitor monitor) {
        this.problem = problem;
        this.known = known;
        this.seeds = seeds;
        this.monitor = monitor;
        ends = new LoopEnds(problem.box(), known, curves);
    }

    CurveSet result() {
        return new CurveSet(curves, List.of(), ends.unresolved());
    }

    /** Whether the connections on one of the curves found are part of a loop. */
    boolean closes(BifurcationCurve curve) {
        return !unclosed.contains(curve);
    }

    /** How far the error of the gap moves one of the curves found along the first side of the unit square; 0 if unknown. */
    double error(BifurcationCurve curve) {
        CurvePoint start = Objects.requireNonNull(starts.get(curve));
        double error = ConnectionCurve.at(start).error(start.u());
        return Double.isFinite(error) ? error : 0;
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
                    && !isTraced(
                            seed.connection(),
                            seed.guess(),
                            ConnectionSeeds.INEXACT * seed.distance() + LoopEnds.TOUCHING)) {
                CurvePoint start = converge(seed);
                if (start != null && isNew(start)) {
                    boolean closes = seeds.closes(ConnectionCurve.at(start), start.u());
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
    private @Nullable CurvePoint converge(ConnectionSeeds.Seed seed) {
        ConnectionCurve connection = seed.connection();
        double[] weights = connection.weights(seed.from());
        List<Linearization> taken = new ArrayList<>();
        Newton.Equations equations = u -> {
            Linearization linear = taken.isEmpty() ? seed.linear() : connection.linearize(u);
            if (linear == null) {
                return null;
            }
            taken.add(linear);
            double size = Vectors.norm(linear.correction(), weights);
            if (taken.size() > 1 && size < HANDOVER) {
                return Newton.Correction.NONE;
            }
            boolean near = Vectors.distance(u, seed.from(), weights) < ASTRAY * seed.distance() + LoopEnds.TOUCHING;
            return near ? new Newton.Correction(linear.correction(), size) : Newton.Correction.HOPELESS;
        };
        return METHOD.solve(equations, seed.from(), monitor)
                .root()
                .map(u -> connection.recenter(u, taken.get(taken.size() - 1).kernel(1)[0]))
                .map(heading -> Corrector.correct(heading, weights, TOLERANCE))
                .orElse(null);
    }

    private boolean isNew(CurvePoint start) {
        ConnectionCurve connection = ConnectionCurve.at(start);
        double[] at = connection.manifold().parameters(start.u());
        return EquilibriumManifold.margin(start.u()) >= 0
                && !ends.isTiny(start)
                && !ends.isTiny(start.reversed())
                && !isTraced(connection, start.u(), LoopEnds.TOUCHING)
                && known.curves(connection.kind()).stream()
                        .noneMatch(curve -> curve.distance(at, problem.box()) < ON_CURVE);
    }

    private boolean isTraced(ConnectionCurve connection, double[] u, double distance) {
        for (Trace trace : traces) {
            for (ContinuationStep arc : trace.arcs()) {
                if (Polylines.distance(
                                        List.of(arc.from().u(), arc.to().u()),
                                        u,
                                        arc.from().weights())
                                < distance
                        && connection.resembles(ConnectionCurve.at(arc.from()))) {
                    return true;
                }
            }
        }
        return false;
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
        EquilibriumManifold manifold = ConnectionCurve.at(start).manifold();
        List<double[]> points =
                new ArrayList<>(trace.points().stream().map(CurvePoint::u).toList());
        ends.beyond(trace.last(), trace.ending()).ifPresent(points::add);
        Collections.reverse(points);
        ends.beyond(trace.first().reversed(), trace.beginning()).ifPresent(points::add);
        BifurcationCurve curve = BifurcationCurve.of(
                ConnectionCurve.at(start).kind(),
                points.stream().map(u -> ends.exactly(manifold, u)).toList(),
                points.stream().map(EquilibriumManifold::state).toList());
        if (curves.stream().noneMatch(other -> covers(other, curve) && covers(curve, other))) {
            curves.add(curve);
            starts.put(curve, start);
        }
    }

    /** Follows a curve one way. Where it stalls for no reason, it may have outgrown the scales of its seed. */
    private Trace onward(CurvePoint start) {
        Trace trace = forward(start);
        for (int i = 0; i < MOST_RESTARTS && trace.ending() == Trace.End.STALLED && !ends.touches(trace.last()); i++) {
            CurvePoint last = trace.last();
            Trace more = afresh(last).map(this::forward).orElse(null);
            if (more == null || Vectors.distance(last.u(), more.last().u(), PARAMETERS) < LoopEnds.TOUCHING) {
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
        return Trace.forward(start, CONTROL, point -> EquilibriumManifold.margin(point.u()), ends::isLast, monitor);
    }

    /** The same point of the same curve, from a seed of its own. */
    private Optional<CurvePoint> afresh(CurvePoint old) {
        return seeds.near(ConnectionCurve.at(old).manifold().parameters(old.u())).stream()
                .filter(seed -> seed.connection().resembles(ConnectionCurve.at(old)))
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
                && later.points().stream().allMatch(at -> earlier.distance(at, problem.box()) < SAME_CURVE);
    }
}
