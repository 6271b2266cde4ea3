package org.separatrix.bifurcation.plane;

import java.util.List;
import java.util.Map;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Range;

/**
 * The rectangle of two parameters that an atlas covers. Distances in it are measured in the unit square that it is
 * drawn as, so that a tolerance means the same on every scale, a logarithmic one too.
 */
public record ParameterBox(Side first, Side second) {
    /** How far a chord of a curve may stray from the curve, in the unit square: a tenth of a drawn line's width. */
    public static final double CHORD = 1e-4;

    /** One parameter with its range. */
    public record Side(String name, Range range, boolean logarithmic) {
        /** Past this, the rounding of the parameter hides what happens in the range. */
        private static final double NARROWEST = 1e-9;

        /** Refuses a range along which no branch can be followed. */
        public void requireWide() {
            if (!(range.width() > NARROWEST * Math.max(Math.abs(range.min()), Math.abs(range.max())))
                    || Double.isInfinite(range.width())) {
                throw new InputException("the range of " + name + " must be finite, and wider than 1e-9 of its ends");
            }
        }

        /** Where a value lies: 0 at the lower end, 1 at the upper. */
        public double fraction(double value) {
            double low = range.min();
            return logarithmic
                    ? Math.log(value / low) / Math.log(range.max() / low)
                    : (value - low) / (range.max() - low);
        }

        /** The value at a fraction of the side; exactly an end at 0 and 1. */
        public double value(double fraction) {
            double low = range.min();
            if (fraction == 1) {
                return range.max();
            }
            return logarithmic ? low * Math.pow(range.max() / low, fraction) : low + fraction * (range.max() - low);
        }

        /** The derivative of {@link #value} by the fraction, at a value. */
        public double scale(double value) {
            return logarithmic ? value * Math.log(range.max() / range.min()) : range.max() - range.min();
        }
    }

    /** A box with linear sides. */
    public static ParameterBox of(String first, Range firstRange, String second, Range secondRange) {
        return new ParameterBox(new Side(first, firstRange, false), new Side(second, secondRange, false));
    }

    /** How far inside the unit square a point lies; negative outside. */
    public static double margin(double first, double second) {
        return Math.min(Math.min(first, 1 - first), Math.min(second, 1 - second));
    }

    /** The names of the two parameters. */
    public List<String> names() {
        return List.of(first.name(), second.name());
    }

    /** The range of each parameter. */
    public Map<String, Range> ranges() {
        return Map.of(first.name(), first.range(), second.name(), second.range());
    }

    /** The point {p, q} in the unit square. */
    public double[] toUnit(double[] point) {
        return new double[] {first.fraction(point[0]), second.fraction(point[1])};
    }

    /** The parameters {p, q} at a point of the unit square. */
    public double[] fromUnit(double[] unit) {
        return new double[] {first.value(unit[0]), second.value(unit[1])};
    }

    /** The distance of two points {p, q}, in the unit square. */
    public double distance(double[] a, double[] b) {
        return Math.hypot(first.fraction(a[0]) - first.fraction(b[0]), second.fraction(a[1]) - second.fraction(b[1]));
    }

    /** Whether the point {p, q} lies in the box or on its edge. */
    public boolean contains(double[] point) {
        return point[0] >= first.range().min()
                && point[0] <= first.range().max()
                && point[1] >= second.range().min()
                && point[1] <= second.range().max();
    }
}
