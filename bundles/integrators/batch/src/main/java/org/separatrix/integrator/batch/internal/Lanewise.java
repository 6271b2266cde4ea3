package org.separatrix.integrator.batch.internal;

import org.separatrix.toolbox.stepping.Dop853Tableau;

/** The step control of {@link Lanes}, as loops that are short and plain enough for HotSpot to vectorise. */
final class Lanewise {
    /** Keeps a quotient of two zeros finite, without a branch. */
    static final double TINY = 1e-300;
    // The error estimate is asymptotic, and is trusted no further than these factors.
    private static final double LEAST_GROWTH = 0.2;
    private static final double MOST_GROWTH = 6;

    private Lanewise() {}

    static void choose(double[] h, double[] wanted, double[] left, double longest, int count) {
        for (int l = 0; l < count; l++) {
            h[l] = Math.min(Math.min(wanted[l], longest), left[l]);
        }
    }

    static void time(double[] time, double[] target, double[] left, double[] h, double node, int count) {
        for (int l = 0; l < count; l++) {
            time[l] = target[l] - left[l] + node * h[l];
        }
    }

    /** Finds one state's end, and the reciprocal of the error allowed in it. */
    static void weigh(
            double[] next, double[] weight, double[] state, double[] increment, double rtol, double[] atol, int count) {
        double half = rtol / 2;
        for (int l = 0; l < count; l++) {
            double end = state[l] + increment[l];
            // The larger of the two sizes, without a comparison.
            double allowed = atol[l] + half * (Math.abs(state[l] + end) + Math.abs(increment[l]));
            weight[l] = 1 / allowed;
        }
        // With these stores too, the loop above would be too long to be vectorised.
        for (int l = 0; l < count; l++) {
            next[l] = state[l] + increment[l];
        }
    }

    static void addSquare(double[] sum, double[] error, double[] weight, int count) {
        for (int l = 0; l < count; l++) {
            double weighted = error[l] * weight[l];
            sum[l] += weighted * weighted;
        }
    }

    /** Sets {@code accepted} to 1 where the error is at most 1, else 0, and finds the growth of the step. */
    static void judge(double[] accepted, double[] growth, double[] fifth, double[] third, double safety, int count) {
        for (int l = 0; l < count; l++) {
            double error = fifth[l] / Math.sqrt(fifth[l] + Dop853Tableau.THIRD_ORDER_WEIGHT * third[l] + TINY);
            growth[l] = safety / Math.sqrt(Math.sqrt(Math.sqrt(error)));
            accepted[l] = Math.floor(1.5 - 0.5 * Math.min(error, 2));
        }
    }

    /** A step that was cut short to land on the target says nothing against the length that was wanted. */
    static void resize(double[] wanted, double[] h, double[] growth, double[] accepted, int count) {
        for (int l = 0; l < count; l++) {
            double grown = h[l] * Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, growth[l]));
            wanted[l] = Math.max(grown, accepted[l] * (wanted[l] - h[l]));
        }
    }

    static void advance(
            double[] state,
            double[] increment,
            double[] floor,
            double[] rate,
            double[] endRate,
            double[] on,
            int count) {
        for (int l = 0; l < count; l++) {
            double end = Math.max(floor[l], state[l] + on[l] * increment[l]);
            double slope = on[l] * endRate[l] + (1 - on[l]) * rate[l];
            state[l] = end;
            rate[l] = slope;
        }
    }

    static void widen(double[] least, double[] most, double[] state, int count) {
        for (int l = 0; l < count; l++) {
            double low = Math.min(least[l], state[l]);
            double high = Math.max(most[l], state[l]);
            least[l] = low;
            most[l] = high;
        }
    }

    static void spend(double[] left, double[] h, double[] accepted, int count) {
        for (int l = 0; l < count; l++) {
            left[l] -= accepted[l] * h[l];
        }
    }

    /**
     * How far a state may pass the ends of its step, beyond what is negligible: twice the step times the smaller rate
     * if the rates at the ends differ in sign, and else nothing.
     */
    static void overshoot(
            double[] out,
            double[] span,
            double[] state,
            double[] rate,
            double[] endRate,
            double negligible,
            int count) {
        for (int l = 0; l < count; l++) {
            double turn = Math.abs(rate[l]) + Math.abs(endRate[l]) - Math.abs(rate[l] + endRate[l]);
            out[l] = span[l] * turn - negligible * Math.abs(state[l]);
        }
    }

    static void product(double[] out, double[] a, double[] b, double[] c, int count) {
        for (int l = 0; l < count; l++) {
            out[l] = a[l] * b[l] * c[l];
        }
    }
}
