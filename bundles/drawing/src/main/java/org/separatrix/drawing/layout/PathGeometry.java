package org.separatrix.drawing.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.separatrix.drawing.scene.Rect;

/** Geometry of runs of points, each an array x, y, x, y, ... */
final class PathGeometry {
    /** A longer run is halved: an oscillation would be split one swing at a time, at quadratic cost. */
    private static final int LONGEST_SEARCHED = 1024;

    private PathGeometry() {}

    /** The parts of a path within a rectangle (Liang and Barsky); a point that is not a number breaks the path. */
    static List<double[]> clipLine(double[] run, Rect box) {
        List<double[]> parts = new ArrayList<>();
        double[] part = new double[run.length + 2];
        int size = 0;
        for (int i = 0; i + 3 < run.length; i += 2) {
            double dx = run[i + 2] - run[i];
            double dy = run[i + 3] - run[i + 1];
            double[] span = {0, 1};
            boolean visible = !Double.isNaN(dx + dy)
                    && narrow(run[i], dx, box.x(), box.right(), span)
                    && narrow(run[i + 1], dy, box.y(), box.bottom(), span);
            if (visible) {
                if (size == 0) {
                    part[size++] = run[i] + span[0] * dx;
                    part[size++] = run[i + 1] + span[0] * dy;
                }
                part[size++] = run[i] + span[1] * dx;
                part[size++] = run[i + 1] + span[1] * dy;
            }
            if (size > 0 && (!visible || span[1] < 1 || i + 4 == run.length)) {
                parts.add(Arrays.copyOf(part, size));
                size = 0;
            }
        }
        return parts;
    }

    private static boolean narrow(double start, double step, double low, double high, double[] span) {
        if (step == 0) {
            return start >= low && start <= high;
        }
        double first = (low - start) / step;
        double second = (high - start) / step;
        span[0] = Math.max(span[0], Math.min(first, second));
        span[1] = Math.min(span[1], Math.max(first, second));
        return span[0] <= span[1];
    }

    /** The part of a ring within a rectangle (Sutherland and Hodgman). */
    static double[] clipRing(double[] ring, Rect box) {
        double[] clipped = cut(cut(ring, 0, box.x(), 1), 0, box.right(), -1);
        return cut(cut(clipped, 1, box.y(), 1), 1, box.bottom(), -1);
    }

    private static double[] cut(double[] ring, int coordinate, double edge, int side) {
        double[] kept = new double[2 * ring.length];
        int size = 0;
        for (int i = 0; i < ring.length; i += 2) {
            int next = (i + 2) % ring.length;
            double here = side * (ring[i + coordinate] - edge);
            double there = side * (ring[next + coordinate] - edge);
            if (here >= 0 && !Double.isNaN(ring[i] + ring[i + 1])) {
                kept[size++] = ring[i];
                kept[size++] = ring[i + 1];
            }
            if (here * there < 0 || here == 0 && there < 0) {
                double along = here / (here - there);
                kept[size++] = ring[i] + along * (ring[next] - ring[i]);
                kept[size++] = ring[i + 1] + along * (ring[next + 1] - ring[i + 1]);
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** The run without the points that lie within a tolerance of the rest (Douglas and Peucker). */
    static double[] thin(double[] run, double tolerance) {
        if (run.length <= 4) {
            return run;
        }
        boolean[] keep = new boolean[run.length / 2];
        keep[0] = true;
        keep[keep.length - 1] = true;
        Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {0, keep.length - 1}));
        while (!open.isEmpty()) {
            int[] span = open.pop();
            int farthest = farthest(run, span[0], span[1], tolerance);
            if (farthest > 0) {
                keep[farthest] = true;
                open.push(new int[] {span[0], farthest});
                open.push(new int[] {farthest, span[1]});
            }
        }
        double[] kept = new double[run.length];
        int size = 0;
        for (int i = 0; i < keep.length; i++) {
            if (keep[i]) {
                kept[size++] = run[2 * i];
                kept[size++] = run[2 * i + 1];
            }
        }
        return Arrays.copyOf(kept, size);
    }

    private static int farthest(double[] run, int first, int last, double tolerance) {
        if (last - first > LONGEST_SEARCHED) {
            return (first + last) / 2;
        }
        double dx = run[2 * last] - run[2 * first];
        double dy = run[2 * last + 1] - run[2 * first + 1];
        double length = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
        double worst = tolerance * tolerance;
        int found = -1;
        for (int i = first + 1; i < last; i++) {
            double px = run[2 * i] - run[2 * first];
            double py = run[2 * i + 1] - run[2 * first + 1];
            double along = Math.max(0, Math.min(1, (px * dx + py * dy) / length));
            double distance = (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
            if (distance > worst) {
                worst = distance;
                found = i;
            }
        }
        return found;
    }

    static double length(double[] run) {
        double length = 0;
        for (int i = 0; i + 3 < run.length; i += 2) {
            length += segment(run, i);
        }
        return length;
    }

    private static double segment(double[] run, int i) {
        double dx = run[i + 2] - run[i];
        double dy = run[i + 3] - run[i + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The point at a distance along a run. */
    static double[] at(double[] run, double distance) {
        double left = Math.max(0, distance);
        for (int i = 0; i + 3 < run.length; i += 2) {
            double length = segment(run, i);
            if (left < length) {
                double along = left / length;
                return new double[] {
                    run[i] + along * (run[i + 2] - run[i]), run[i + 1] + along * (run[i + 3] - run[i + 1])
                };
            }
            left -= length;
        }
        return Arrays.copyOfRange(run, run.length - 2, run.length);
    }

    /** Whether a point lies within rings, by the even-odd rule. */
    static boolean encloses(List<double[]> rings, double x, double y) {
        boolean inside = false;
        for (double[] ring : rings) {
            for (int i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
                inside ^= ring[i + 1] > y != ring[j + 1] > y
                        && x < ring[i] + (y - ring[i + 1]) * (ring[j] - ring[i]) / (ring[j + 1] - ring[i + 1]);
            }
        }
        return inside;
    }
}
