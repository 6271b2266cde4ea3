package org.separatrix.integrator.stiff.internal;

import java.util.Arrays;
import org.separatrix.toolbox.linear.Dense;
import org.separatrix.toolbox.stepping.Dop853Tableau;

/** Dormand and Prince's explicit pair of order 8, with an interpolant of order 7 that is made only on demand. */
final class Dop853 implements Scheme {
    private static final int END = Dop853Tableau.END;
    private static final int STAGES = Dop853Tableau.STAGES;
    private static final double[][] A = new double[STAGES][];
    private static final double[][] D = new double[4][];
    private static final double[] E5 = Dop853Tableau.errorWeights(5);
    private static final double[] E3 = Dop853Tableau.errorWeights(3);

    /** The next step is this part of the one that would just pass, so that few are rejected. */
    private static final double SAFETY = 0.85;

    // The error estimate is asymptotic, and is trusted no further than these factors.
    private static final double LEAST_GROWTH = 0.2;
    private static final double MOST_GROWTH = 6;

    static {
        Arrays.setAll(A, Dop853Tableau::weights);
        Arrays.setAll(D, Dop853Tableau::denseWeights);
    }

    private final Position at;

    /** The stages by state, so that each weighted sum runs along one short array. */
    private final double[][] k;

    private final double[][] dense;
    private final double[] stage;
    private final double[] slope;
    private double from;
    private double step;
    private double growth = 1;
    private double stiffness;
    private boolean rejected;
    private boolean denseReady;

    Dop853(Position at) {
        this.at = at;
        k = new double[at.dimension][STAGES];
        dense = new double[at.dimension][7];
        stage = new double[at.dimension];
        slope = new double[at.dimension];
    }

    @Override
    public boolean attempt(double h) {
        from = at.time;
        step = h;
        denseReady = false;
        store(0, at.rate);
        for (int s = 1; s < END; s++) {
            evaluate(s, at.state, stage, slope);
        }
        double fifth = 0;
        double third = 0;
        for (int i = 0; i < k.length; i++) {
            double next = at.state[i] + h * Dense.dot(A[END], k[i]);
            double weight = h / at.tolerance(i, next);
            at.otherState[i] = next;
            fifth = Math.max(fifth, Math.abs(weight * Dense.dot(E5, k[i])));
            third = Math.max(third, Math.abs(weight * Dense.dot(E3, k[i])));
        }
        double error = fifth == 0
                ? 0
                : fifth / Math.sqrt(1 + Dop853Tableau.THIRD_ORDER_WEIGHT * (third / fifth) * (third / fifth));
        boolean good = error <= 1 && finish();
        double ideal = SAFETY / Math.sqrt(Math.sqrt(Math.sqrt(error)));
        growth = good
                ? Math.min(rejected ? 1 : MOST_GROWTH, ideal)
                : error > 1 ? Math.max(LEAST_GROWTH, ideal) : LEAST_GROWTH;
        rejected = !good;
        return good;
    }

    /** The last stage and the end of the step lie at one time, so their difference measures the Jacobian. */
    private boolean finish() {
        at.evaluate(from + step, at.otherState, at.otherRate);
        store(END, at.otherRate);
        double rates = 0;
        double states = 0;
        for (int i = 0; i < k.length; i++) {
            double rateGap = at.otherRate[i] - slope[i];
            double stateGap = at.otherState[i] - stage[i];
            rates += rateGap * rateGap;
            states += stateGap * stateGap;
        }
        stiffness = states > 0 ? Math.abs(step) * Math.sqrt(rates / states) : 0;
        return Dense.isFinite(at.otherState) && Dense.isFinite(at.otherRate);
    }

    private void evaluate(int s, double[] start, double[] point, double[] rate) {
        double[] weights = A[s];
        for (int i = 0; i < k.length; i++) {
            point[i] = start[i] + step * Dense.dot(weights, k[i]);
        }
        at.evaluate(from + Dop853Tableau.node(s) * step, point, rate);
        store(s, rate);
    }

    private void store(int s, double[] rate) {
        for (int i = 0; i < k.length; i++) {
            k[i][s] = rate[i];
        }
    }

    @Override
    public double growth() {
        return growth;
    }

    @Override
    public double stiffness() {
        return stiffness;
    }

    @Override
    public void interpolate(double fraction, double[] state) {
        if (!denseReady) {
            prepareInterpolant();
        }
        double a = fraction;
        double b = 1 - fraction;
        for (int i = 0; i < k.length; i++) {
            double[] c = dense[i];
            double high = c[3] + a * (c[4] + b * (c[5] + a * c[6]));
            state[i] = at.otherState[i] + a * (c[0] + b * (c[1] + a * (c[2] + b * high)));
        }
    }

    private void prepareInterpolant() {
        for (int s = END + 1; s < STAGES; s++) {
            evaluate(s, at.otherState, stage, slope);
        }
        for (int i = 0; i < k.length; i++) {
            double[] c = dense[i];
            c[0] = at.state[i] - at.otherState[i];
            c[1] = step * k[i][0] - c[0];
            c[2] = 2 * c[0] - step * (k[i][0] + k[i][END]);
            for (int j = 0; j < D.length; j++) {
                // An extra stage can fall outside the domain of the field; the cubic part is then all there is.
                double coefficient = step * Dense.dot(D[j], k[i]);
                c[3 + j] = Double.isFinite(coefficient) ? coefficient : 0;
            }
        }
        denseReady = true;
    }
}
