package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CriticalCycle;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/**
 * A followed curve, before its ends are tied to the special points.
 *
 * @param kind what happens on it
 * @param vertices its points in order
 * @param points the special points that were found on it
 * @param doubts its loose ends
 * @param cycles the double cycles along a planar fold of cycles
 * @param covers whether it passes through the start of another curve
 */
record FollowedCurve(
        CurveKind kind,
        List<Vertex> vertices,
        List<SpecialPoint> points,
        List<UnresolvedPlace> doubts,
        List<CriticalCycle> cycles,
        Predicate<CurveContinuation> covers) {
    /** Places this close in the unit square are one. */
    static final double SAME = 1e-6;

    /** A vertex this close to the one before is that one again, but for rounding. */
    private static final double REPEATED = 1e-3 * SAME;

    /** A point of a curve; the state is empty where there is no one equilibrium. */
    @SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
    record Vertex(double[] parameters, double[] state) {}

    /** The arcs between the curve's special points, which take the very coordinates of those listed. */
    List<BifurcationCurve> curves(List<SpecialPoint> listed, ParameterBox box) {
        List<BifurcationCurve> curves = new ArrayList<>();
        List<Vertex> run = new ArrayList<>();
        for (Vertex vertex : vertices) {
            double[] here = vertex.parameters();
            boolean special = points.stream().anyMatch(point -> Arrays.equals(point.parameters(), here));
            boolean end = vertex == vertices.get(0) || vertex == vertices.get(vertices.size() - 1);
            double[] place = listed.stream()
                    .map(SpecialPoint::parameters)
                    .filter(point -> (special || end) && box.distance(point, here) < SAME)
                    .min(Comparator.comparingDouble(point -> box.distance(point, here)))
                    .orElseGet(() -> onEdge(here, box, kind == CurveKind.ESCAPE || end ? SAME : 0));
            if (!run.isEmpty() && box.distance(run.get(run.size() - 1).parameters(), place) < REPEATED) {
                if (run.size() == 1 || !special && !end) {
                    continue;
                }
                run.remove(run.size() - 1);
            }
            run.add(new Vertex(place, vertex.state()));
            if (special) {
                cut(run, curves, box);
            }
        }
        cut(run, curves, box);
        return curves;
    }

    private void cut(List<Vertex> run, List<BifurcationCurve> curves, ParameterBox box) {
        if (run.stream()
                .anyMatch(vertex -> box.distance(vertex.parameters(), run.get(0).parameters()) > SAME)) {
            curves.add(new BifurcationCurve(
                    kind,
                    run.stream().map(Vertex::parameters).toList(),
                    run.stream().map(Vertex::state).toList(),
                    Optional.empty(),
                    cycles));
            run.subList(0, run.size() - 1).clear();
        }
    }

    private static double[] onEdge(double[] point, ParameterBox box, double reach) {
        double[] unit = box.toUnit(point);
        double[] moved = point.clone();
        for (int k = 0; k < 2; k++) {
            ParameterBox.Side side = k == 0 ? box.first() : box.second();
            moved[k] = unit[k] <= reach
                    ? side.range().min()
                    : unit[k] >= 1 - reach ? side.range().max() : point[k];
        }
        return moved;
    }
}
