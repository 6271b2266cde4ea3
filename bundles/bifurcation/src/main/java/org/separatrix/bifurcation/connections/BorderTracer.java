package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.roots.Roots;

/**
 * Follows the border between two parts of the unit square, knowing only on which side a point lies. Each point is found
 * by halving an arc around the last one, so the border may have corners, as it does where one condition takes over from
 * another.
 *
 * @param side 1 or -1 at a point, or 0 where neither is defined
 */
record BorderTracer(ToIntFunction<double[]> side, Monitor monitor) {

    /** The longest step, short enough not to pass over a whole bend of the border. */
    private static final double LONGEST = 0.06;

    /** A step this short may turn a corner, and where it fails the border ends. */
    private static final double SHORTEST = ParameterBox.CHORD / 2;

    /** Points are located to this distance, so that a short step still has an accurate heading. */
    private static final double SHARPNESS = 1e-11;

    /** The sides of the square are approached to this distance, since models are often degenerate on them. */
    private static final double INSET = 1e-9;

    /** The accuracy of the points of other curves. */
    private static final double ON = 2e-7;

    /** Many times what a border across the square takes; one that takes more is going round in circles. */
    private static final int MOST_STEPS = 2000;

    /** The largest turn in a step, in radians; a sharper one is a corner, and is taken with the shortest step. */
    private static final double SHARPEST_TURN = 0.5;

    /** A chord strays from its arc by its length times the turn over 8; half of that allows for uneven steps. */
    private static final double SAG = 4;

    /** A border is closed only if it has been so many steps away from its start. */
    private static final double AWAY = 4;

    /** The arcs of a circle that are tried in turn, each too narrow to be crossed twice at an ordinary corner. */
    private static final int SECTORS = 16;

    /** Keeps the ends of those arcs off the axes and diagonals, along which borders often run. */
    private static final double SKEW = 0.19;

    /**
     * A border, with side 1 on its left.
     *
     * @param points its points in order
     * @param loose those of its ends that are not on the edge of the square
     */
    record Path(List<double[]> points, List<double[]> loose) {}

    /** The point of the border between two points on different sides of it. */
    Optional<double[]> between(double[] a, double[] b) {
        double[] chord = Vectors.along(b, -1, a);
        return Optional.ofNullable(halve(part -> Vectors.along(a, part, chord), Math.hypot(chord[0], chord[1])));
    }

    private double @Nullable [] halve(DoubleFunction<double[]> way, double length) {
        int first = at(way.apply(0));
        if (first * at(way.apply(1)) >= 0) {
            return null;
        }
        AtomicBoolean lost = new AtomicBoolean();
        Roots.Bracket ends =
                Roots.bisect(0, 1, bracket -> lost.get() || bracket.width() * length <= SHARPNESS, part -> {
                    int here = at(way.apply(part));
                    lost.set(here == 0);
                    return here == first;
                });
        return lost.get() ? null : way.apply(ends.middle());
    }

    /** Whether the border passes through a point, to the accuracy of a curve that was found otherwise. */
    boolean holds(double[] point) {
        return at(new double[] {point[0] - ON, point[1]}) * at(new double[] {point[0] + ON, point[1]}) < 0
                || at(new double[] {point[0], point[1] - ON}) * at(new double[] {point[0], point[1] + ON}) < 0;
    }

    private int at(double[] point) {
        return side.applyAsInt(clamped(point, INSET));
    }

    private static double[] clamped(double[] point, double inset) {
        return new double[] {
            Math.max(inset, Math.min(1 - inset, point[0])), Math.max(inset, Math.min(1 - inset, point[1]))
        };
    }

    /** The whole border through one of its points. */
    Path through(double[] start) {
        List<double[]> points = new ArrayList<>(List.of(start));
        List<double[]> loose = new ArrayList<>();
        for (int hand = -1; hand <= 1; hand += 2) {
            Collections.reverse(points);
            if (!extend(points, hand)) {
                loose.add(points.get(points.size() - 1));
            } else if (points.size() > 1 && points.get(points.size() - 1) == start) {
                break;
            }
        }
        return new Path(points, loose);
    }

    /** Goes on with side 1 on one hand; false unless that ends on the edge of the square or where it began. */
    private boolean extend(List<double[]> points, int hand) {
        double[] start = points.get(points.size() - 1);
        double heading = Double.NaN;
        double step = SHORTEST;
        double farthest = 0;
        for (int steps = 0; steps < MOST_STEPS && !monitor.isOutOfTime(); steps++) {
            monitor.checkCancelled();
            double[] here = points.get(points.size() - 1);
            double[] next = step > SHORTEST
                    ? onArc(here, step, heading, Math.min(SHARPEST_TURN, SAG * ParameterBox.CHORD / step), hand)
                    : onCircle(here, hand);
            if (next == null) {
                if (step <= SHORTEST) {
                    return ParameterBox.margin(here[0], here[1]) < SHORTEST;
                }
                step = Math.max(SHORTEST, step / 2);
                continue;
            }
            if (ParameterBox.margin(next[0], next[1]) < 0) {
                // Beyond the edge the sides are those on it, so the border runs straight out from its last point.
                points.add(clamped(next, 0));
                return true;
            }
            double fromStart = Math.hypot(start[0] - here[0], start[1] - here[1]);
            farthest = Math.max(farthest, fromStart);
            if (fromStart < step && farthest > AWAY * step) {
                points.add(start);
                return true;
            }
            points.add(next);
            heading = Math.atan2(next[1] - here[1], next[0] - here[0]);
            step = Math.min(LONGEST, 2 * step);
        }
        return false;
    }

    private double @Nullable [] onArc(double[] centre, double radius, double heading, double spread, int hand) {
        DoubleFunction<double[]> arc = part -> {
            double angle = heading + spread * (2 * part - 1);
            return new double[] {centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)};
        };
        return at(arc.apply(1)) == hand ? halve(arc, 2 * spread * radius) : null;
    }

    private double @Nullable [] onCircle(double[] centre, int hand) {
        double[] found = null;
        for (int k = 0; k < SECTORS && found == null; k++) {
            found = onArc(centre, SHORTEST, (k + SKEW) * 2 * Math.PI / SECTORS, Math.PI / SECTORS, hand);
        }
        return found;
    }
}
