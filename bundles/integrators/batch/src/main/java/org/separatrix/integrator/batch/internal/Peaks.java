package org.separatrix.integrator.batch.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.separatrix.toolbox.stepping.Dop853Tableau;

/**
 * The extremes inside steps. Where a state's rate changes sign across a step, and the turn could be a record, the
 * turning point is found on the interpolant of order 7. That needs three more stages, so such steps are copied into
 * lanes of their own until there are enough to work on.
 */
final class Peaks {
    /** From the zero of the rate's secant, the iteration needs two or three. */
    private static final int NEWTON_STEPS = 5;

    /** This near a turning point, as a fraction of the step, its parabola gives the peak to the cube of that. */
    private static final double CLOSE = 5e-4;

    /** The bound on an overshoot is eight times that of a parabola, so this ignores turns of two tolerances. */
    private static final double NEGLIGIBLE = 16;

    private static final double[][] WEIGHTS = {
        Dop853Tableau.denseWeights(0), Dop853Tableau.denseWeights(1),
        Dop853Tableau.denseWeights(2), Dop853Tableau.denseWeights(3)
    };

    private final Lanes lanes;
    private final Lanes pending;
    private final double negligible;
    private final int n;
    private final double[] span;
    private final double[] c = new double[7];

    /** For each lane its place among the pending steps, and for each of those its trajectory and turning states. */
    private final int[] places;

    private final int[] owners;
    private final BitSet turning = new BitSet();

    // By trajectory, then state.
    private final double[] least;
    private final double[] most;

    Peaks(Lanes lanes, Lanes pending, double tolerance, int trajectories) {
        this.lanes = lanes;
        this.pending = pending;
        negligible = NEGLIGIBLE * tolerance;
        n = lanes.dimension;
        span = new double[lanes.capacity];
        places = new int[lanes.capacity];
        owners = new int[pending.capacity];
        least = new double[trajectories * n];
        most = new double[trajectories * n];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
    }

    /** Looks into the step that was last tried, before it is committed. */
    void find(IntUnaryOperator trajectoryOfLane) {
        Lanewise.product(span, lanes.h, lanes.accepted, lanes.recording, lanes.count);
        Arrays.fill(places, -1);
        for (int i = 0; i < n; i++) {
            double[][] k = lanes.k[i];
            Lanewise.overshoot(lanes.scratch, span, lanes.state[i], k[0], k[Lanes.END], negligible, lanes.count);
            for (int lane = nextRecord(i, 0); lane < lanes.count; lane = nextRecord(i, lane + 1)) {
                if (places[lane] < 0) {
                    if (pending.count == pending.capacity) {
                        settle();
                    }
                    places[lane] = pending.count++;
                    owners[places[lane]] = trajectoryOfLane.applyAsInt(lane);
                    lanes.copyStep(lane, pending, places[lane]);
                }
                turning.set(places[lane] * n + i);
            }
        }
    }

    /** Finds the peaks of the pending steps. */
    void settle() {
        for (int s = Lanes.END + 1; s < Lanes.STAGES; s++) {
            pending.stage(s);
        }
        for (int bit = turning.nextSetBit(0); bit >= 0; bit = turning.nextSetBit(bit + 1)) {
            refine(bit % n, bit / n);
        }
        turning.clear();
        pending.count = 0;
        Arrays.fill(places, -1);
    }

    /** Widens a trajectory's extremes at the ends of its steps by the peaks that have been settled. */
    void widen(int trajectory, double[] low, double[] high) {
        for (int i = 0; i < n; i++) {
            low[i] = Math.min(low[i], least[trajectory * n + i]);
            high[i] = Math.max(high[i], most[trajectory * n + i]);
        }
    }

    private int nextRecord(int i, int from) {
        double[] overshoot = lanes.scratch;
        int count = lanes.count;
        for (int lane = from; lane < count; lane++) {
            if (overshoot[lane] > 0 && isRecord(i, lane, overshoot[lane])) {
                return lane;
            }
        }
        return count;
    }

    private boolean isRecord(int i, int lane, double overshoot) {
        double start = lanes.state[i][lane];
        double end = lanes.next[i][lane];
        return lanes.k[i][0][lane] > 0
                ? Math.max(start, end) + overshoot > lanes.most[i][lane]
                : Math.min(start, end) - overshoot < lanes.least[i][lane];
    }

    private void refine(int i, int lane) {
        double[][] k = pending.k[i];
        double h = pending.h[lane];
        double first = k[0][lane];
        double last = k[Lanes.END][lane];
        c[0] = pending.increment[i][lane];
        c[1] = h * first - c[0];
        c[2] = 2 * c[0] - h * (first + last);
        for (int j = 0; j < WEIGHTS.length; j++) {
            double sum = WEIGHTS[j][0] * first;
            for (int s = Lanes.FIRST_WEIGHTED; s < Lanes.STAGES; s++) {
                sum += WEIGHTS[j][s] * k[s][lane];
            }
            c[3 + j] = h * sum;
        }
        double peak = Math.max(pending.floor[i][lane], pending.state[i][lane] + turn(first / (first - last)));
        int place = owners[lane] * n + i;
        least[place] = Math.min(least[place], peak);
        most[place] = Math.max(most[place], peak);
    }

    /** θ(c0 + (1 − θ)(c1 + θ(c2 + …))) where its derivative vanishes, by Newton's method from a guess at θ. */
    private double turn(double guess) {
        double theta = guess;
        for (int step = 0; ; step++) {
            double value = 0;
            double slope = 0;
            double bend = 0;
            for (int j = c.length - 1; j >= 0; j--) {
                double sign = j % 2 == 0 ? 1 : -1;
                double factor = j % 2 == 0 ? theta : 1 - theta;
                value += c[j];
                bend = bend * factor + 2 * sign * slope;
                slope = slope * factor + sign * value;
                value *= factor;
            }
            double move = -slope / bend;
            if (Math.abs(move) < CLOSE) {
                return value + slope * move / 2;
            } else if (step == NEWTON_STEPS || Double.isNaN(move)) {
                return value;
            }
            double better = theta + move;
            theta = better < 0 ? theta / 2 : better > 1 ? (1 + theta) / 2 : better;
        }
    }
}
