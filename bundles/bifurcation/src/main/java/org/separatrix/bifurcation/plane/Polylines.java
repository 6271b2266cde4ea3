package org.separatrix.bifurcation.plane;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.numerics.continuation.Vectors;

/** Distances to and along curves, in the unit square of a box. */
public final class Polylines {
    private static final double[] EVEN = {1, 1};

    /** Even a very short curve has a middle and two ends, which may all differ. */
    private static final int FEWEST_STATIONS = 5;

    /** Chebyshev's points lie π/2 times as far apart in the middle as even ones, so about as many more are needed. */
    private static final double CROWDING = 1.5;

    private Polylines() {}

    /** The distance from a point {p, q} to a line of at least two such points. */
    public static double distance(ParameterBox box, List<double[]> line, double[] point) {
        return distance(line.stream().map(box::toUnit).toList(), box.toUnit(point), EVEN);
    }

    /** The position along a line of points {p, q} that is nearest to another. */
    public static double foot(ParameterBox box, List<double[]> line, double[] point) {
        return foot(line.stream().map(box::toUnit).toList(), box.toUnit(point), EVEN);
    }

    /** The weighted distance from a point to a path. */
    public static double distance(List<double[]> path, double[] point, double[] weights) {
        return Vectors.distance(point, at(path, foot(path, point, weights)), weights);
    }

    /** The position along a path that is nearest to a point. */
    public static double foot(List<double[]> path, double[] point, double[] weights) {
        double least = Double.POSITIVE_INFINITY;
        double foot = 0;
        for (int k = 0; k + 1 < path.size(); k++) {
            double[] chord = Vectors.along(path.get(k + 1), -1, path.get(k));
            double along = Vectors.dot(Vectors.along(point, -1, path.get(k)), chord, weights)
                    / Vectors.dot(chord, chord, weights);
            along = along > 0 ? Math.min(1, along) : 0;
            double distance = Vectors.distance(point, Vectors.along(path.get(k), along, chord), weights);
            foot = distance < least ? k + along : foot;
            least = Math.min(least, distance);
        }
        return foot;
    }

    /**
     * Positions along a curve, as an index of its points plus a fraction. They lie a spacing apart or less, and crowd
     * towards both ends, where special points are; the ends themselves are left out.
     */
    public static List<Double> stations(ParameterBox box, BifurcationCurve curve, double spacing) {
        int n = curve.points().size();
        double[] lengths = new double[n];
        for (int k = 1; k < n; k++) {
            lengths[k] = lengths[k - 1]
                    + box.distance(curve.points().get(k - 1), curve.points().get(k));
        }
        int count = FEWEST_STATIONS + (int) (CROWDING * lengths[n - 1] / spacing);
        List<Double> stations = new ArrayList<>();
        for (int i = 0, k = 1; i < count && lengths[n - 1] > 0; i++) {
            double length = lengths[n - 1] * (0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / count));
            while (lengths[k] < length) {
                k++;
            }
            stations.add(k - (lengths[k] - length) / (lengths[k] - lengths[k - 1]));
        }
        return stations;
    }

    /** The vector at a position along a list of them. */
    public static double[] at(List<double[]> points, double position) {
        int k = Math.min(points.size() - 2, (int) position);
        return Vectors.along(Vectors.times(k + 1 - position, points.get(k)), position - k, points.get(k + 1));
    }
}
