package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Polylines;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.dynamics.planar.SaddlePolygon;
import org.separatrix.dynamics.planar.SingularOrigin;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Newton;

/**
 * The curves on which an edge of the plane begins to attract: a singular {@link SingularOrigin}, or a {@link SaddlePolygon} of
 * saddles. No equilibrium changes its type there. For one thread.
 */
final class EdgeCurves {

    /** A curve this near to another is the same, and an end this near lies on it: half the width of a drawn line. */
    private static final double SAME = 5 * ParameterBox.CHORD;

    /** Where the border is not defined at a neighbour, so many retreats cover nine tenths of the way back. */
    private static final int RETREATS = 10;

    /** Each goes this share of the way: little, so as not to pass over the border. */
    private static final double RETREAT = 0.2;

    private final AttractorSearch search;
    private final ParameterBox box;
    private final CurveSet known;
    private final Monitor monitor;
    private final List<BifurcationCurve> traced = new ArrayList<>();
    private final List<BifurcationCurve> curves = new ArrayList<>();
    private final List<UnresolvedPlace> unresolved = new ArrayList<>();

    EdgeCurves(AttractorSearch search, ParameterBox box, CurveSet known, Monitor monitor) {
        this.search = search;
        this.box = box;
        this.known = known;
        this.monitor = monitor;
        traced.addAll(known.curves(CurveKind.SECTORS));
        traced.addAll(known.curves(CurveKind.NEUTRAL_LOOP));
    }

    CurveSet result() {
        return new CurveSet(curves, List.of(), unresolved);
    }

    /** Follows the curves that pass between a point {p, q}, whose space is given, and any of its neighbours. */
    void seek(PhaseSpace space, double[] from, List<double[]> neighbours) {
        if (SingularOrigin.of(space).isPresent()) {
            seek(CurveKind.SECTORS, at -> attraction(space.region(), at), from, neighbours);
        }
        for (SaddlePolygon polygon : SaddlePolygon.all(space)) {
            seek(CurveKind.NEUTRAL_LOOP, at -> attraction(polygon, at), from, neighbours);
        }
    }

    private int attraction(StateRegion domain, double[] parameters) {
        PhaseSpace space = PhaseSpace.of(
                search.integrator(), search.system().field(parameters), domain, List.of(), List.of(), false);
        return SingularOrigin.of(space).filter(origin -> origin.attracts(1)).isPresent() ? 1 : -1;
    }

    private int attraction(SaddlePolygon polygon, double[] parameters) {
        List<double[][]> jacobians = new ArrayList<>();
        for (double[] corner : polygon.corners()) {
            Optional<double[]> moved = Newton.equilibrium(search.system(), parameters, corner);
            if (moved.isEmpty()) {
                return 0;
            }
            jacobians.add(search.system().jacobian(moved.get(), parameters));
        }
        double excess = SaddlePolygon.excess(jacobians);
        return Double.isNaN(excess) ? 0 : excess > 0 ? 1 : -1;
    }

    private void seek(CurveKind kind, ToIntFunction<double[]> side, double[] from, List<double[]> neighbours) {
        BorderTracer tracer = new BorderTracer(unit -> side.applyAsInt(box.fromUnit(unit)), monitor);
        for (double[] neighbour : neighbours) {
            double[] to = box.toUnit(neighbour);
            // The loop may be gone at the neighbour, and have turned before it went.
            for (int i = 0; i < RETREATS && tracer.side().applyAsInt(to) == 0; i++) {
                to = Vectors.along(Vectors.times(1 - RETREAT, to), RETREAT, box.toUnit(from));
            }
            tracer.between(box.toUnit(from), to)
                    .filter(point -> !isOn(traced, box.fromUnit(point)) && !monitor.isOutOfTime())
                    .ifPresent(point -> add(kind, tracer, tracer.through(point)));
        }
    }

    private void add(CurveKind kind, BorderTracer tracer, BorderTracer.Path path) {
        List<double[]> points = path.points().stream().map(box::fromUnit).toList();
        if (points.size() < 2) {
            return;
        }
        traced.add(BifurcationCurve.of(kind, points, List.of()));
        List<BifurcationCurve> others = known.curves().stream()
                .filter(curve -> curve.kind() != CurveKind.NODE_FOCUS && curve.kind() != CurveKind.NEUTRAL_SADDLE)
                .toList();
        // Often an equilibrium meets the origin on a part of the curve, which is then known already.
        for (int first = 0, last = 0; first + 1 < points.size(); first = last + 1) {
            last = first;
            while (last + 1 < points.size() && !isAlong(others, tracer, points.get(last), points.get(last + 1))) {
                last++;
            }
            if (last > first) {
                curves.add(BifurcationCurve.of(kind, points.subList(first, last + 1), List.of()));
            }
        }
        for (double[] end : path.loose()) {
            double[] at = box.fromUnit(end);
            if (!isOn(others, at) && !monitor.isOutOfTime()) {
                unresolved.add(new UnresolvedPlace(
                        at[0], at[1], "A curve of kind " + kind.id() + " could not be followed any further."));
            }
        }
    }

    /** Whether a chord runs along a curve that lies on the border itself, and not merely within a line's width of it. */
    private boolean isAlong(List<BifurcationCurve> others, BorderTracer tracer, double[] from, double[] to) {
        double[] middle = Vectors.along(Vectors.times(0.5, box.toUnit(from)), 0.5, box.toUnit(to));
        return others.stream()
                .filter(curve -> isOn(List.of(curve), from) && isOn(List.of(curve), to))
                .anyMatch(curve -> {
                    List<double[]> path =
                            curve.points().stream().map(box::toUnit).toList();
                    int k = Math.min(path.size() - 2, (int) Polylines.foot(path, middle, new double[] {1, 1}));
                    // An end of the curve may be a point at which the border is not defined.
                    return IntStream.of(k, k + 1)
                            .map(i -> Math.max(Math.min(1, path.size() - 2), Math.min(path.size() - 2, i)))
                            .allMatch(i -> tracer.holds(path.get(i)));
                });
    }

    private boolean isOn(List<BifurcationCurve> others, double[] point) {
        return others.stream().anyMatch(curve -> curve.distance(point, box) < SAME);
    }
}
