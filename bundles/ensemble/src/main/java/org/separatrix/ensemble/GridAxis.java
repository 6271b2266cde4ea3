package org.separatrix.ensemble;

import java.util.LinkedHashMap;
import java.util.Map;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;

/** The values that one name takes in a grid, both ends included. Immutable. */
public final class GridAxis {
    /** Whole numbers below this stay exact in a double when they are multiplied by a count of some thousands. */
    private static final double EXACT = 1e12;

    private final String name;
    private final Range range;
    private final int count;
    private final boolean logarithmic;

    // The ends over a common denominator, so that a value such as 0.3 is rounded once and prints as typed.
    private final double low;
    private final double high;
    private final double denominator;

    /** So many values, evenly spaced or evenly spaced in their logarithm. */
    public GridAxis(String name, Range range, int count, boolean logarithmic) {
        if (count < 2) {
            throw new InputException("--grid: " + name + " needs at least 2 values, not " + count);
        } else if (!Double.isFinite(range.width()) || range.min() == range.max()) {
            throw new InputException("--vary: the range of " + name + " is too wide or too narrow for numbers");
        } else if (logarithmic && range.min() <= 0) {
            throw new InputException("--log: the range of " + name + " must lie above zero");
        }
        this.name = name;
        this.range = range;
        this.count = count;
        this.logarithmic = logarithmic;
        Rational common =
                Rational.of(range.low().denominator().multiply(range.high().denominator()));
        common = common.doubleValue() < EXACT && range.width() < EXACT ? common : Rational.ONE;
        low = range.low().multiply(common).doubleValue();
        high = range.high().multiply(common).doubleValue();
        denominator = common.doubleValue();
    }

    /** The parameter, or the state whose start is varied. */
    public String name() {
        return name;
    }

    /** The first and the last value. */
    public Range range() {
        return range;
    }

    /** The number of values. */
    public int count() {
        return count;
    }

    /** Whether the values have equal ratios. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** The axis as a new object for a result. */
    public Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("name", name);
        data.put("from", range.min());
        data.put("to", range.max());
        data.put("count", count);
        data.put("logarithmic", logarithmic);
        return data;
    }

    /** The k-th value, from 0. Between whole numbers, and beyond the ends, the axis is continued. */
    public double value(double k) {
        double last = count - 1;
        return logarithmic
                ? StrictMath.pow(low / denominator, 1 - k / last) * StrictMath.pow(high / denominator, k / last)
                : (low * (last - k) + high * k) / (denominator * last);
    }
}
