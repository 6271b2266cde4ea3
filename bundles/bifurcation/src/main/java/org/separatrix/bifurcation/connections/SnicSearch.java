package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Polylines;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.dynamics.planar.SeparatrixStart;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Roots;

/**
 * A fold curve, searched for the stretches on which the one separatrix that leaves the saddle-node along its centre
 * manifold comes back to it. Such a stretch ends where a curve of homoclinic loops begins, so each finds the other.
 * Places on the curve are positions along its points. For one thread at a time.
 */
final class SnicSearch {

    /** The spacing of the first trials; a shorter stretch is found from the loops that end at it. */
    private static final double SPACING = 0.1;

    /** The end of a stretch at which no loop is known is located to this distance, well within a chord's error. */
    private static final double SHARPNESS = 2e-5;

    /** The end of a curve of loops that lies this near to the fold, states included, lies on it. */
    private static final double ON = 5e-3;

    /** Equilibria this many scales from the saddle-node are its own two halves, parted by rounding. */
    private static final double SAME = 1e-4;

    /** How far the saddle is moved off the fold to look for loops, in parts of the room. */
    private static final double OFF = 0.03;

    /** Loops that end this close together, as mirror images do, have no stretch between them. */
    private static final double SAME_PLACE = 1e-9;

    /** Ends the bisection where the fold's points jump, so that its bracket never gets narrow in the box. */
    private static final int MOST_HALVINGS = 30;

    private final AttractorSearch search;
    private final ParameterBox box;
    private final BifurcationCurve curve;
    private final Monitor monitor;
    private final NavigableMap<Double, Boolean> closed = new TreeMap<>();
    private final NavigableMap<Double, double[]> loopEnds = new TreeMap<>();

    /** A saddle-node, which is the first point of its space. */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    private record SaddleNode(EquilibriumManifold manifold, double[] u, PhaseSpace space) {}

    /** Takes a fold curve that has a state at each point. */
    SnicSearch(AttractorSearch search, ParameterBox box, BifurcationCurve curve, Monitor monitor) {
        this.search = search;
        this.box = box;
        this.curve = curve;
        this.monitor = monitor;
    }

    /** Tries places all along the curve, and returns parameters just off them from which to seek loops. */
    List<double[]> scan() {
        List<double[]> beside = new ArrayList<>();
        Polylines.stations(box, curve, SPACING)
                .forEach(position -> examine(position).ifPresent(saddleNode -> beside.addAll(beside(saddleNode))));
        return beside;
    }

    /** Tries the place nearest to a point {p, q}, and says whether the saddle-node lies on a closed curve there. */
    boolean isClosedNear(double[] point) {
        double position = Polylines.foot(box, curve.points(), point);
        examine(position);
        return closed.getOrDefault(position, false);
    }

    /**
     * Takes note of the loops that end on the fold, and tries between them. Returns parameters beside the ends of
     * stretches that no such loop explains.
     */
    List<double[]> meet(List<BifurcationCurve> loops) {
        for (BifurcationCurve loop : loops) {
            for (int k : loop.states().isEmpty()
                    ? new int[0]
                    : new int[] {0, loop.points().size() - 1}) {
                note(loop.points().get(k), loop.states().get(k));
            }
        }
        for (double end : loopEnds.keySet()) {
            Double next = loopEnds.higherKey(end);
            if (next != null
                    && next - end > SAME_PLACE
                    && closed.subMap(end, next).isEmpty()) {
                examine((end + next) / 2);
            }
        }
        List<double[]> beside = new ArrayList<>();
        for (double position : List.copyOf(closed.keySet())) {
            Double next = closed.higherKey(position);
            if (next != null
                    && !Objects.equals(closed.get(position), closed.get(next))
                    && loopEnds.subMap(position, next).isEmpty()) {
                narrow(position, next).ifPresent(saddleNode -> beside.addAll(beside(saddleNode)));
            }
        }
        return beside;
    }

    private void note(double[] parameters, double[] state) {
        if (curve.distance(parameters, box) > LoopCurves.ON_CURVE) {
            return;
        }
        EquilibriumManifold manifold = EquilibriumManifold.at(search, box, state, parameters);
        List<double[]> path = manifold.path(curve);
        double[] u = manifold.point(state, parameters);
        double position = Polylines.foot(path, u, manifold.weights());
        if (Vectors.distance(u, Polylines.at(path, position), manifold.weights()) < ON) {
            loopEnds.put(position, new double[] {state[0], state[1], parameters[0], parameters[1]});
        }
    }

    /** Halves the way between two places with different verdicts, and returns the last that was tried. */
    private Optional<SaddleNode> narrow(double from, double to) {
        List<Optional<SaddleNode>> tried = new ArrayList<>(List.of(Optional.empty()));
        Roots.bisect(
                from,
                to,
                MOST_HALVINGS,
                ends -> box.distance(parameters(ends.holds()), parameters(ends.fails())) <= SHARPNESS,
                middle -> {
                    tried.add(examine(middle));
                    return Objects.equals(closed.get(middle), closed.get(from));
                });
        return tried.get(tried.size() - 1);
    }

    /** The stretches on which the saddle-node lies on a closed curve. */
    List<BifurcationCurve> stretches() {
        List<BifurcationCurve> stretches = new ArrayList<>();
        double begun = Double.NaN;
        for (Map.Entry<Double, Boolean> entry : closed.entrySet()) {
            double position = entry.getKey();
            if (entry.getValue() && Double.isNaN(begun)) {
                begun = end(position, closed.lowerKey(position), loopEnds.floorKey(position), 0);
            }
            Map.Entry<Double, Boolean> next = closed.higherEntry(position);
            if (entry.getValue() && (next == null || !next.getValue())) {
                double to = end(
                        position,
                        closed.higherKey(position),
                        loopEnds.ceilingKey(position),
                        curve.points().size() - 1);
                stretches.addAll(to > begun ? List.of(stretch(begun, to)) : List.of());
                begun = Double.NaN;
            }
        }
        return stretches;
    }

    /** Where a stretch ends beyond its last place: at a loop before the next place, else there, or with the curve. */
    private static double end(double last, @Nullable Double next, @Nullable Double loop, double endOfCurve) {
        if (loop != null && (next == null || Math.abs(loop - last) < Math.abs(next - last))) {
            return loop;
        }
        return next == null ? endOfCurve : last;
    }

    private BifurcationCurve stretch(double from, double to) {
        List<double[]> points = new ArrayList<>();
        points.add(point(from));
        for (int k = (int) from + 1; k < to; k++) {
            points.add(point(k));
        }
        points.add(point(to));
        return new BifurcationCurve(
                CurveKind.SNIC,
                points.stream().map(point -> new double[] {point[2], point[3]}).toList(),
                points.stream().map(EquilibriumManifold::state).toList(),
                curve.equation());
    }

    /** The state and the parameters at a place, on the true fold. */
    private double[] point(double position) {
        Optional<SaddleNode> saddleNode =
                position % 1 == 0 || loopEnds.containsKey(position) ? Optional.empty() : saddleNode(position);
        double[] state =
                saddleNode.map(at -> EquilibriumManifold.state(at.u())).orElse(Polylines.at(curve.states(), position));
        double[] parameters =
                saddleNode.map(at -> at.manifold().parameters(at.u())).orElse(parameters(position));
        return loopEnds.getOrDefault(position, new double[] {state[0], state[1], parameters[0], parameters[1]});
    }

    private double[] parameters(double position) {
        return Polylines.at(curve.points(), position);
    }

    private Optional<SaddleNode> examine(double position) {
        Optional<SaddleNode> saddleNode = saddleNode(position);
        closed.put(position, saddleNode.filter(this::isClosed).isPresent());
        return saddleNode;
    }

    private Optional<SaddleNode> saddleNode(double position) {
        double[] state = Polylines.at(curve.states(), position);
        EquilibriumManifold manifold = EquilibriumManifold.at(search, box, state, parameters(position));
        double[] u = monitor.isOutOfTime()
                ? null
                : manifold.ontoFold(manifold.point(state, parameters(position))).orElse(null);
        if (u == null) {
            return Optional.empty();
        }
        List<double[]> all = new ArrayList<>(List.of(EquilibriumManifold.state(u)));
        List<LocalType> types = List.of(LocalType.of(EquilibriumKind.SADDLE_NODE));
        if (!search.space(manifold.parameters(u), all, types, false).isInterior(EquilibriumManifold.state(u))) {
            return Optional.empty();
        }
        for (RestPoint other : search.space(manifold.parameters(u), monitor).points()) {
            if (other.distance(EquilibriumManifold.state(u)) > SAME) {
                all.add(other.state());
            }
        }
        return Optional.of(new SaddleNode(manifold, u, search.space(manifold.parameters(u), all, types, false)));
    }

    private boolean isClosed(SaddleNode saddleNode) {
        PhaseSpace space = saddleNode.space();
        int away = space.point(0).repels(1) ? -1 : 1;
        boolean encircles = space.points().stream().anyMatch(point -> PlanarSkeleton.mayBeEncircled(space, point));
        return encircles
                && SeparatrixStart.slow(space, 0).stream()
                        .filter(half -> half.time() == away)
                        .anyMatch(half -> PlanarSkeleton.firstEnd(space, half, monitor)
                                .equals(new LimitSet(LimitSet.Kind.EQUILIBRIUM, 0)));
    }

    /** Parameters just off the fold, on the side where the saddle-node has split. */
    private static List<double[]> beside(SaddleNode saddleNode) {
        RestPoint point = saddleNode.space().point(0);
        List<double[]> beside = new ArrayList<>();
        for (SeparatrixStart half : SeparatrixStart.slow(saddleNode.space(), 0)) {
            double[] offset = Vectors.along(half.start(), -1, point.state());
            double stretch = OFF * point.room() / point.distance(half.start());
            saddleNode
                    .manifold()
                    .project(Vectors.along(saddleNode.u(), stretch, new double[] {offset[0], offset[1], 0, 0}))
                    .filter(u -> saddleNode.manifold().determinant(u) < 0)
                    .ifPresent(u -> beside.add(saddleNode.manifold().parameters(u)));
        }
        return beside;
    }
}
