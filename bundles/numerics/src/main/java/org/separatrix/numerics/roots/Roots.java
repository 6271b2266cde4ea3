package org.separatrix.numerics.roots;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Zeros and peaks of functions of one variable. */
public final class Roots {
    /** Brent's method needs at most the square of the 52 bisections of a double. */
    private static final int MOST_EVALUATIONS = 3000;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private Roots() {}

    /** The last number at which a predicate was found to hold, and the first at which it fails; in either order. */
    public record Bracket(double holds, double fails) {
        /** The number halfway between the two. */
        public double middle() {
            return (holds + fails) / 2;
        }

        /** The distance between the two. */
        public double width() {
            return Math.abs(fails - holds);
        }
    }

    /** Bisects so many times between a number at which a predicate holds and one at which it fails. */
    public static Bracket bisect(double holds, double fails, int halvings, DoublePredicate predicate) {
        return bisect(holds, fails, halvings, bracket -> false, predicate);
    }

    /** The same until the bracket is narrow enough. */
    public static Bracket bisect(double holds, double fails, Predicate<Bracket> isNarrow, DoublePredicate predicate) {
        return bisect(holds, fails, Integer.MAX_VALUE, isNarrow, predicate);
    }

    /** The same until either is reached, or no double lies between the ends. The ends themselves are not tested. */
    public static Bracket bisect(
            double holds, double fails, int halvings, Predicate<Bracket> isNarrow, DoublePredicate predicate) {
        Bracket bracket = new Bracket(holds, fails);
        for (int i = 0; i < halvings && !isNarrow.test(bracket); i++) {
            double middle = bracket.middle();
            if (middle == bracket.holds || middle == bracket.fails || !Double.isFinite(middle)) {
                break;
            }
            bracket = predicate.test(middle) ? new Bracket(middle, bracket.fails) : new Bracket(bracket.holds, middle);
        }
        return bracket;
    }

    /** A zero between a and b, to rounding; if the sign is the same at both, the end with the smaller value. */
    public static double between(double a, double b, DoubleUnaryOperator function) {
        double atA = function.applyAsDouble(a);
        double atB = function.applyAsDouble(b);
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        double middle = low + (high - low) / 2;
        if (!(Math.signum(atA) * Math.signum(atB) < 0 && low < middle && middle < high)) {
            return Math.abs(atA) <= Math.abs(atB) ? a : b;
        }
        return new BrentSolver(Math.ulp(1.0), Math.ulp(high - low), 0)
                .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high, middle);
    }

    /** The height of a peak between two numbers, by golden sections from the highest place known and its height. */
    public static double peak(
            double from, double place, double to, double height, int sections, DoubleUnaryOperator function) {
        double low = from;
        double high = to;
        double best = place;
        double greatest = height;
        for (int i = 0; i < sections; i++) {
            double trial = best + GOLDEN * ((best - low > high - best ? low : high) - best);
            double value = function.applyAsDouble(trial);
            double dropped = value > greatest ? best : trial;
            best = value > greatest ? trial : best;
            greatest = Math.max(greatest, value);
            low = dropped < best ? dropped : low;
            high = dropped > best ? dropped : high;
        }
        return greatest;
    }
}
