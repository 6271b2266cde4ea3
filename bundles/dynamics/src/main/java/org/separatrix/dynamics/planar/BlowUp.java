package org.separatrix.dynamics.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.separatrix.numerics.roots.Roots;

/**
 * The blow-up of the corner of a quadrant, read at minus infinity of the logarithmic chart u = (ln x, ln y).
 *
 * <p>Far down, each rate per head g = u' is ruled by a single term, except along the lines u₂ = k u₁ + c on which two
 * terms balance. Their slopes k are the edges of the Newton polygon, whether or not the rates are polynomials. They show
 * as the places at which the flow turns, on the line u = (-D - t, -D + t) across the corner. On an edge the flow on the
 * exceptional divisor is c' = g₂ - k g₁. Its zeros, the changes of its sign from one edge to the next, and the two axes
 * are the directions in which orbits reach or leave the corner.
 */
final class BlowUp {
    /** D. Terms of higher order have faded by e⁻²⁵ at least, and products of four states are still doubles. */
    private static final double DEPTH = 100;

    /** The greatest |t|, which admits slopes from 1/7 to 7. */
    private static final double REACH = 75;

    /** The step in t. The flow takes about one unit to turn. */
    private static final double STEP = 0.25;

    /** A smaller turn in a step, or a smaller part of the terms of c', is rounding. */
    private static final double ROUNDING = 1e-10;

    /** A line that misses the origin of the chart by more than this belongs to no balance of terms. */
    private static final double FARTHEST = 0.6 * DEPTH;

    /** Turns or slopes that differ by less than this part are equal, but for terms of higher order. */
    private static final double ALIKE = 1e-3;

    /** The largest denominator of a slope that is recognised as a fraction. */
    private static final int MOST_DENOMINATOR = 12;

    /** A slope is measured to this part of itself. */
    private static final double MEASURED = 1e-4;

    /** The flow is read this far in t on either side of a zero of c', which is beyond its rounding. */
    private static final double ASIDE = 10 * ROUNDING;

    private final UnaryOperator<double[]> growth;
    private final double[][] samples = new double[(int) (2 * REACH / STEP) + 1][];
    private final List<Edge> edges = new ArrayList<>();
    private final List<Direction> directions = new ArrayList<>();

    private record Edge(double place, double slope) {}

    /**
     * A direction in which orbits reach or leave the corner.
     *
     * @param place its t; infinite for the axes, negative for the first
     * @param slope its k
     * @param across 1 if forward orbits beside it draw away from it, -1 if they close in
     * @param along 1 if forward orbits on it leave the corner, -1 if they fall into it, 0 if neither
     */
    record Direction(double place, double slope, int across, int along) {
        /** Whether an open set of orbits falls into the corner this way, in a direction of time. */
        boolean isSink(int time) {
            return across * time < 0 && along * time < 0;
        }

        /** Whether it is that of a single orbit, which parts two sectors. */
        boolean isSeparatrix() {
            return across * along < 0;
        }

        boolean isAxis() {
            return Double.isInfinite(place);
        }

        /** The point of its line at which the greater coordinate is a given one. */
        double[] point(double greater) {
            if (isAxis()) {
                double absent = Double.NEGATIVE_INFINITY;
                return place < 0 ? new double[] {greater, absent} : new double[] {absent, greater};
            }
            double[] u = at(place, DEPTH);
            double rise = Math.min(greater - u[0], (greater - u[1]) / slope);
            return new double[] {u[0] + rise, u[1] + slope * rise};
        }
    }

    /** Blows up the corner of a flow u' = g(u), in a chart whose origin is a state of ordinary size. */
    BlowUp(UnaryOperator<double[]> growth) {
        this.growth = growth;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = growth.apply(at(place(i), DEPTH));
        }
        for (int i = 2; i + 1 < samples.length; i++) {
            double turn = turn(i);
            if (turn > ROUNDING && turn > (1 + ALIKE) * turn(i - 1) && turn * (1 + ALIKE) >= turn(i + 1)) {
                addEdge(i);
            }
        }
        if (edges.isEmpty()) {
            edges.add(new Edge(0, 1));
        }
        findDirections();
    }

    /** The directions in order, from the first axis to the second; none if every ray is an orbit. */
    List<Direction> directions() {
        return directions;
    }

    /** The direction that the orbit through a point deep in the corner takes in the end, if there is any. */
    int goal(double[] u, int time) {
        int nearest = 0;
        for (int j = 1; j < edges.size(); j++) {
            nearest = Math.abs(offset(edges.get(j), u)) < Math.abs(offset(edges.get(nearest), u)) ? j : nearest;
        }
        Edge edge = edges.get(nearest);
        double place = Math.max(border(nearest), Math.min(border(nearest + 1), edge.place + offset(edge, u)));
        int next = 1;
        while (next + 1 < directions.size() && directions.get(next).place < place) {
            next++;
        }
        return directions.get(next).across * time < 0 ? next : next - 1;
    }

    /** How far in t the line through a point lies from an edge that it is parallel to. */
    private static double offset(Edge edge, double[] u) {
        double[] on = at(edge.place, DEPTH);
        return (u[1] - on[1] - edge.slope * (u[0] - on[0])) / (1 + edge.slope);
    }

    /** The t at which the stretch that belongs to an edge begins. */
    private double border(int edge) {
        return edge == 0
                ? -REACH
                : edge == edges.size() ? REACH : (edges.get(edge - 1).place + edges.get(edge).place) / 2;
    }

    private static double place(int sample) {
        return sample * STEP - REACH;
    }

    private static double[] at(double place, double depth) {
        return new double[] {-depth - place, -depth + place};
    }

    private static double heading(double[] g) {
        return Math.atan2(g[1], g[0]);
    }

    private double turn(int sample) {
        return Math.abs(Math.IEEEremainder(heading(samples[sample]) - heading(samples[sample - 1]), 2 * Math.PI));
    }

    /** The flow has one heading all along a line of an edge, so two points with that heading give the slope. */
    private void addEdge(int sample) {
        double before = heading(samples[sample - 1]);
        double middle = before + Math.IEEEremainder(heading(samples[sample]) - before, 2 * Math.PI) / 2;
        double[] places = new double[2];
        for (int deeper = 0; deeper < 2; deeper++) {
            double depth = DEPTH + deeper * STEP;
            places[deeper] = Roots.between(place(sample - 1 - deeper), place(sample + deeper), t -> {
                double[] g = growth.apply(at(t, depth));
                return g[1] * Math.cos(middle) - g[0] * Math.sin(middle);
            });
        }
        double shift = places[1] - places[0];
        double slope = simplest((STEP - shift) / (STEP + shift));
        Edge edge = new Edge(places[0], slope);
        boolean isNew = edges.isEmpty() || slope < edges.get(edges.size() - 1).slope * (1 - ALIKE);
        if (isNew && slope > 0 && Math.abs(offset(edge, new double[2])) < FARTHEST) {
            edges.add(edge);
        }
    }

    /** A slope is a ratio of exponents, which are mostly small fractions. */
    private static double simplest(double slope) {
        for (int denominator = 1; denominator <= MOST_DENOMINATOR; denominator++) {
            double fraction = Math.rint(slope * denominator) / denominator;
            if (Math.abs(fraction - slope) < MEASURED * slope) {
                return fraction;
            }
        }
        return slope;
    }

    private void findDirections() {
        int last = 0;
        int lastSample = 0;
        int lastEdge = 0;
        for (int i = 0, j = 0; i < samples.length; i++) {
            j += place(i) > border(j + 1) ? 1 : 0;
            double[] g = samples[i];
            double slope = edges.get(j).slope;
            double drift = g[1] - slope * g[0];
            int sign = Math.abs(drift) > ROUNDING * Math.abs(g[1]) ? (int) Math.signum(drift) : 0;
            if (sign == 0) {
                continue;
            }
            if (last == 0) {
                directions.add(new Direction(
                        Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, sign, (int) Math.signum(g[0])));
            } else if (sign != last) {
                directions.add(
                        j == lastEdge
                                ? onEdge(slope, place(lastSample), place(i), sign)
                                : new Direction(border(j), g[1] / g[0], sign, sign));
            }
            last = sign;
            lastSample = i;
            lastEdge = j;
        }
        if (last != 0) {
            directions.add(
                    new Direction(Double.POSITIVE_INFINITY, 0, -last, (int) Math.signum(samples[lastSample][1])));
        }
    }

    /** On a slow manifold the faster rate changes sign with c', and the slower one tells the way. */
    private Direction onEdge(double slope, double from, double to, int across) {
        DoubleUnaryOperator drift = t -> {
            double[] g = growth.apply(at(t, DEPTH));
            return g[1] - slope * g[0];
        };
        double place = Roots.between(from, to, drift);
        double[] below = growth.apply(at(place - ASIDE, DEPTH));
        double[] above = growth.apply(at(place + ASIDE, DEPTH));
        double way = 0;
        for (int i = 0; i < 2; i++) {
            way += Math.signum(below[i]) + Math.signum(above[i]);
        }
        return new Direction(place, slope, across, (int) Math.signum(way));
    }
}
