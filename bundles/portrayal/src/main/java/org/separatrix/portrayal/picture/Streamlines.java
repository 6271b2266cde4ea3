package org.separatrix.portrayal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.separatrix.api.integration.VectorField;

/**
 * Evenly spread orbits, after Jobard and Lefer: a new line starts one spacing beside an old one, and ends where it
 * comes within a fraction of that spacing of any line. Lines solve z' = f/|f| on the page by the midpoint rule, which
 * is accurate to well under a line's width and costs about a millisecond for a picture.
 */
public final class Streamlines {
    /** The usual distance between lines, in widths of the plot. */
    public static final double SPACING = 0.05;

    /** How near a line may come to another, in spacings. */
    private static final double CLOSEST = 0.42;

    /** The longest step, in spacings: short enough that no line slips between the points of another. */
    private static final double STEP = 0.16;

    /** The cosine of the largest turn in half a step, about 4 degrees. */
    private static final double STRAIGHT = 0.9975;

    /** Shorter lines, in spacings, would look like litter. */
    private static final double SHORTEST = 1.8;

    /** The seeds of the lattice in each spacing, so that no gap of a spacing is without one. */
    private static final double SEED_SPACING = 1.5;

    /** A seed is sown one spacing from its line, and must pass despite the bends of that line. */
    private static final double SEED_CLEARANCE = 0.95;

    /** Points within so many spacings along a line are its own neighbours, and not an earlier turn. */
    private static final double OWN = 1.5;

    /** A line that needs steps so many times shorter than usual has reached an equilibrium or a jump. */
    private static final double SHARPEST = 256;

    /** After a bend, each step is longer by this factor. */
    private static final double LENGTHENING = 1.5;

    private static final int MOST_STEPS = 4000;

    private final VectorField field;
    private final Window window;
    private final double spacing;
    private final Occupancy taken;
    private final Deque<double[]> seeds = new ArrayDeque<>();

    /** A line in the direction of time, with its length in widths of the plot. */
    public record Streamline(List<double[]> states, double length) {}

    private Streamlines(VectorField field, Window window, double spacing) {
        this.field = field;
        this.window = window;
        this.spacing = spacing;
        taken = new Occupancy(spacing);
    }

    /** Lines that fill a window and keep clear of the orbits that are {@code drawn} already. */
    public static List<Streamline> of(VectorField field, Window window, double spacing, List<List<double[]>> drawn) {
        Streamlines lines = new Streamlines(field, window, spacing);
        for (List<double[]> path : drawn) {
            lines.occupy(VisiblePaths.resample(path, window, STEP * spacing));
        }
        return lines.fill();
    }

    private List<Streamline> fill() {
        List<Streamline> lines = new ArrayList<>();
        int side = (int) Math.ceil(SEED_SPACING / spacing);
        for (int i = 0; i < side * side; i++) {
            // The lattice, from its middle row on, reaches what no earlier line borders.
            int k = (i + side * (side / 2) + side / 2) % (side * side);
            int row = k / side;
            seeds.add(new double[] {(k % side + 0.5) / side, (row + 0.5) / side});
            while (!seeds.isEmpty()) {
                double[] seed = seeds.remove();
                if (isInside(seed[0], seed[1]) && taken.isClear(seed[0], seed[1], SEED_CLEARANCE * spacing)) {
                    grow(seed, lines);
                }
            }
        }
        return lines;
    }

    private void grow(double[] seed, List<Streamline> lines) {
        Occupancy own = new Occupancy(spacing);
        List<double[]> ahead = follow(seed, 1, own);
        List<double[]> points = follow(seed, -1, own);
        Collections.reverse(points);
        points.addAll(ahead.subList(1, ahead.size()));
        double length = points.get(points.size() - 1)[2] - points.get(0)[2];
        if (length >= SHORTEST * spacing) {
            occupy(points);
            lines.add(new Streamline(
                    points.stream().map(p -> window.state(p[0], p[1])).toList(), length));
        }
    }

    /** The points {u, v, signed length} from a seed on, in one direction of time. */
    private List<double[]> follow(double[] seed, int time, Occupancy own) {
        List<double[]> points = new ArrayList<>();
        double[] here = {seed[0], seed[1], 0};
        points.add(here);
        double[] start = new double[2];
        double[] middle = new double[2];
        double longest = STEP * spacing;
        double h = longest;
        for (int step = 0; step < MOST_STEPS && h > longest / SHARPEST; step++) {
            if (!window.direction(field, here[0], here[1], start)
                    || !window.direction(
                            field, here[0] + time * h / 2 * start[0], here[1] + time * h / 2 * start[1], middle)) {
                break;
            }
            if (start[0] * middle[0] + Window.ASPECT * Window.ASPECT * start[1] * middle[1] < STRAIGHT) {
                h /= 2;
                continue;
            }
            here = new double[] {here[0] + time * h * middle[0], here[1] + time * h * middle[1], here[2] + time * h};
            if (!taken.isClear(here[0], here[1], CLOSEST * spacing)
                    || !own.isClear(here[0], here[1], CLOSEST * spacing, here[2], OWN * spacing)) {
                break;
            }
            points.add(here);
            if (!isInside(here[0], here[1])) {
                break;
            }
            own.add(here);
            h = Math.min(longest, LENGTHENING * h);
        }
        return points;
    }

    /** Marks a line's points as taken, and sows seeds on both of its sides. */
    private void occupy(List<double[]> points) {
        double[] along = new double[2];
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            taken.add(point);
            if (i % 3 == 0 && window.direction(field, point[0], point[1], along)) {
                double du = -along[1] * Window.ASPECT * spacing;
                double dv = along[0] / Window.ASPECT * spacing;
                seeds.add(new double[] {point[0] + du, point[1] + dv});
                seeds.add(new double[] {point[0] - du, point[1] - dv});
            }
        }
    }

    private static boolean isInside(double u, double v) {
        return u > 0 && u < 1 && v > 0 && v < 1;
    }
}
