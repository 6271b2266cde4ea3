package org.separatrix.algebra.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** An interval for each of some unknowns. Immutable. */
public final class IntervalBox {
    private final Interval[] sides;

    /** The box with these sides. */
    public IntervalBox(List<Interval> sides) {
        this.sides = sides.toArray(new Interval[0]);
    }

    /** Takes over the array. */
    IntervalBox(Interval[] sides) {
        this.sides = sides;
    }

    /** One point. */
    public static IntervalBox at(double... point) {
        return of(point.length, i -> Interval.of(point[i]));
    }

    private static IntervalBox of(int size, IntFunction<Interval> side) {
        Interval[] sides = new Interval[size];
        Arrays.setAll(sides, side);
        return new IntervalBox(sides);
    }

    /** The number of sides. */
    public int size() {
        return sides.length;
    }

    /** One side. */
    public Interval get(int i) {
        return sides[i];
    }

    /** The same with another side. */
    public IntervalBox with(int i, Interval side) {
        Interval[] changed = sides.clone();
        changed[i] = side;
        return new IntervalBox(changed);
    }

    /** The sides of this box and then those of another, as a {@link IntervalProgram} takes them. */
    public Interval[] followedBy(IntervalBox other) {
        Interval[] all = Arrays.copyOf(sides, sides.length + other.sides.length);
        System.arraycopy(other.sides, 0, all, sides.length, other.sides.length);
        return all;
    }

    /** The middle. */
    public double[] middle() {
        double[] middle = new double[sides.length];
        Arrays.setAll(middle, i -> sides[i].middle());
        return middle;
    }

    /** Whether the two share a point. */
    public boolean meets(IntervalBox other) {
        for (int i = 0; i < sides.length; i++) {
            if (!(sides[i].low() <= other.sides[i].high() && other.sides[i].low() <= sides[i].high())) {
                return false;
            }
        }
        return true;
    }

    /** Whether this holds all of another. */
    public boolean contains(IntervalBox other) {
        for (int i = 0; i < sides.length; i++) {
            if (!sides[i].contains(other.sides[i])) {
                return false;
            }
        }
        return true;
    }

    /** The common part of boxes that meet. */
    public IntervalBox intersect(IntervalBox other) {
        return of(size(), i -> sides[i].intersect(other.sides[i]));
    }

    /** The least box that holds both. */
    public IntervalBox hull(IntervalBox other) {
        return of(size(), i -> sides[i].hull(other.sides[i]));
    }

    /** This with a margin that is a share of each side's width and a share of its magnitude, and never zero. */
    public IntervalBox widen(double ofWidth, double ofMagnitude) {
        return of(
                size(),
                i -> sides[i].widen(
                        ofWidth * sides[i].width() + ofMagnitude * sides[i].magnitude() + Double.MIN_NORMAL));
    }

    /** Joins boxes that meet, until none do. */
    public static List<IntervalBox> clusters(List<IntervalBox> boxes) {
        List<IntervalBox> clusters = new ArrayList<>();
        for (IntervalBox box : boxes) {
            IntervalBox joined = box;
            for (int i = clusters.size() - 1; i >= 0; i--) {
                if (clusters.get(i).meets(joined)) {
                    joined = joined.hull(clusters.remove(i));
                    i = clusters.size();
                }
            }
            clusters.add(joined);
        }
        return clusters;
    }

    @Override
    public String toString() {
        return Arrays.toString(sides);
    }
}
