package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.separatrix.dynamics.orbits.StateRegion;

/** Paths of states, as a window shows them. */
public final class VisiblePaths {
    private VisiblePaths() {}

    /** Points of the unit square along the visible part of a path, at most {@code step} apart. */
    static List<double[]> resample(List<double[]> path, Window window, double step) {
        List<double[]> points = new ArrayList<>();
        double[] last = {Double.NaN, Double.NaN};
        for (int i = 1; i < path.size(); i++) {
            double[] a = window.unit(path.get(i - 1));
            double[] b = window.unit(path.get(i));
            double[] span = visibleSpan(a, b);
            double length = (span[1] - span[0]) * Math.hypot(b[0] - a[0], b[1] - a[1]);
            if (!(length >= 0)) {
                continue;
            }
            int parts = (int) Math.ceil(2 * length / step);
            for (int k = 0; k <= parts; k++) {
                double at = span[0] + (span[1] - span[0]) * k / Math.max(1, parts);
                double[] point = {a[0] + at * (b[0] - a[0]), a[1] + at * (b[1] - a[1])};
                if (!(Math.hypot(point[0] - last[0], point[1] - last[1]) < step / 2)) {
                    points.add(point);
                    last = point;
                }
            }
        }
        return points;
    }

    /**
     * A path in the plane of two states, as lines that each lie within one turn of those that are angles. A line that
     * leaves at one side reaches over the edge, and so does the next as it comes in at the other.
     */
    public static List<List<double[]>> wrapped(List<double[]> path, StateRegion region, int first, int second) {
        int[] states = {first, second};
        List<List<double[]>> lines = new ArrayList<>();
        double[] shift = {Double.NaN, Double.NaN};
        for (int k = 0; k < path.size(); k++) {
            double[] own = new double[2];
            for (int axis = 0; axis < 2; axis++) {
                double turn = region.turn(states[axis]);
                own[axis] =
                        turn > 0 ? turn * Math.floor((path.get(k)[states[axis]] - region.low(states[axis])) / turn) : 0;
            }
            if (k > 0) {
                lines.get(lines.size() - 1).add(shifted(path.get(k), states, shift));
            }
            if (own[0] != shift[0] || own[1] != shift[1]) {
                lines.add(path.subList(Math.max(0, k - 1), k + 1).stream()
                        .map(x -> shifted(x, states, own))
                        .collect(Collectors.toCollection(ArrayList::new)));
                shift = own;
            }
        }
        return lines;
    }

    private static double[] shifted(double[] x, int[] states, double[] shift) {
        return new double[] {x[states[0]] - shift[0], x[states[1]] - shift[1]};
    }

    /** The length of the visible part of a path, in widths of the plot. */
    public static double visibleLength(List<double[]> path, Window window) {
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            double[] span = visibleSpan(window.unit(path.get(i - 1)), window.unit(path.get(i)));
            double part = (span[1] - span[0]) * window.distance(path.get(i - 1), path.get(i));
            length += part > 0 ? part : 0;
        }
        return length;
    }

    /** The fractions of a segment between which it lies in the unit square; the second is smaller if it never does. */
    private static double[] visibleSpan(double[] a, double[] b) {
        double from = 0;
        double to = 1;
        for (int axis = 0; axis < 2; axis++) {
            double change = b[axis] - a[axis];
            if (change != 0) {
                from = Math.max(from, Math.min(-a[axis] / change, (1 - a[axis]) / change));
                to = Math.min(to, Math.max(-a[axis] / change, (1 - a[axis]) / change));
            } else if (a[axis] < 0 || a[axis] > 1) {
                to = -1;
            }
        }
        return to >= from ? new double[] {from, to} : new double[] {0, Double.NaN};
    }
}
