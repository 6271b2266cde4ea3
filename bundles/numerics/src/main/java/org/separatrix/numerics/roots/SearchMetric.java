package org.separatrix.numerics.roots;

import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;

/**
 * The measure of lengths within a search box: along each side, even near zero and logarithmic far from it, so that a
 * side from 0 to 1e9 is searched at every order of magnitude.
 */
final class SearchMetric {
    /** Lengths are even up to this many times the size of an unknown, or over the whole of a shorter side. */
    private static final double EVEN = 10;

    private final IntervalBox whole;
    private final double[] units;

    SearchMetric(IntervalBox whole, double[] sizes) {
        this.whole = whole;
        units = new double[whole.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = Math.min(EVEN * sizes[i], whole.get(i).width());
        }
    }

    IntervalBox whole() {
        return whole;
    }

    /** The size that a number on a side is compared with: its own, but at least a share of the side's unit. */
    double size(int side, double magnitude, double floor) {
        return Math.max(magnitude, floor * units[side]);
    }

    /** The width of a side as a share of its size. */
    double width(IntervalBox box, int side, double floor) {
        return box.get(side).width() / size(side, box.get(side).magnitude(), floor);
    }

    /** The side that is widest beside its size. */
    int widest(IntervalBox box, double floor) {
        int widest = 0;
        for (int i = 1; i < box.size(); i++) {
            widest = width(box, i, floor) > width(box, widest, floor) ? i : widest;
        }
        return widest;
    }

    /** The number at a share of the way along an interval. */
    double along(int side, Interval range, double share) {
        double even = range.low() + share * range.width();
        if (range.width() < units[side]) {
            return even;
        }
        double from = stretched(range.low() / units[side]);
        double at = from + share * (stretched(range.high() / units[side]) - from);
        double value = units[side] * Math.copySign(Math.expm1(Math.abs(at)), at);
        return range.width() > range.magnitude() / 2 && range.contains(value) ? value : even;
    }

    private static double stretched(double x) {
        return Math.copySign(Math.log1p(Math.abs(x)), x);
    }
}
