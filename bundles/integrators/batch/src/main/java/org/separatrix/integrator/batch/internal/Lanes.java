package org.separatrix.integrator.batch.internal;

import java.util.Arrays;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.toolbox.lanes.LaneRates;
import org.separatrix.toolbox.stepping.Dop853Tableau;

/**
 * Dormand and Prince's pair 8(5,3) on many trajectories at once. Each quantity is an array with a place for each lane.
 * No loop branches: a step is accepted by adding it times 1, and rejected by adding it times 0. A lane with no time
 * left takes steps of length zero.
 */
final class Lanes {
    static final int END = Dop853Tableau.END;
    static final int STAGES = Dop853Tableau.STAGES;

    /** The interpolant and its stages give no weight to the stages between the first and this one. */
    static final int FIRST_WEIGHTED = 5;

    /** The next step is this part of the one that would just pass, so that few are rejected. */
    private static final double SAFETY = 0.8;

    private static final Combination[] TO_STAGE = new Combination[STAGES];
    private static final Combination FIFTH = new Combination(Dop853Tableau.errorWeights(5));
    private static final Combination THIRD;

    static {
        for (int s = 1; s < STAGES; s++) {
            TO_STAGE[s] = new Combination(Dop853Tableau.weights(s));
        }
        // The third-order error differs from the step itself in three stages only.
        double[] difference = Dop853Tableau.errorWeights(3);
        double[] step = Dop853Tableau.weights(END);
        Arrays.setAll(difference, j -> difference[j] - step[j]);
        THIRD = new Combination(difference);
    }

    final int dimension;
    final int capacity;
    int count;

    // By state, then lane.
    final double[][] state;
    final double[][] floor;

    /** The absolute tolerance, times the root of the dimension. */
    final double[][] absolute;

    final double[][] least;
    final double[][] most;
    final double[][] increment;
    final double[][] point;
    final double[][] next;
    final double[][][] k;
    final double[][] parameters;

    // By lane. The time is target - left, so that a lane lands on its target exactly.
    final double[] target;
    final double[] left;
    final double[] wanted;
    final double[] h;
    final double[] accepted;
    final double[] recording;
    final double[] scratch;

    private final LaneRates rates;
    private final boolean timed;
    private final double[][] table;
    private final double[] zero;
    private final double[] weight;
    private final double[] fifth;
    private final double[] third;
    private final double[][] pool;
    private final int lasting;
    private int used;

    Lanes(BatchSystem system, LaneRates rates, int capacity) {
        this.rates = rates;
        dimension = system.states().size();
        timed = system.isForced();
        int free = system.parameters().size();
        this.capacity = capacity;
        // With its header of 16 bytes a row fills whole cache lines, so rows made in turn are aligned alike.
        pool = new double[(8 + STAGES) * dimension + 11 + rates.rows() - rates.timeRow()][(capacity + 7) / 8 * 8 + 6];
        state = rows(dimension);
        floor = rows(dimension);
        absolute = rows(dimension);
        least = rows(dimension);
        most = rows(dimension);
        parameters = rows(free);
        target = row();
        left = row();
        wanted = row();
        recording = row();
        lasting = used;
        increment = rows(dimension);
        point = rows(dimension);
        next = rows(dimension);
        k = new double[dimension][][];
        Arrays.setAll(k, i -> rows(STAGES));
        h = row();
        accepted = row();
        scratch = row();
        zero = row();
        weight = row();
        fifth = row();
        third = row();
        table = new double[rates.rows()][];
        for (int r = rates.timeRow(); r < table.length; r++) {
            int parameter = r - rates.parameterRow(0);
            table[r] = parameter >= 0 && parameter < free ? parameters[parameter] : row();
        }
    }

    private double[] row() {
        return pool[used++];
    }

    private double[][] rows(int number) {
        used += number;
        return Arrays.copyOfRange(pool, used - number, used);
    }

    /** Moves all that a lane carries from round to round into another lane. */
    void move(int from, int to) {
        for (int r = 0; r < lasting; r++) {
            pool[r][to] = pool[r][from];
        }
    }

    /** Copies the step just tried in a lane into a lane of other lanes, for its interpolant. */
    void copyStep(int from, Lanes other, int to) {
        for (int r = 0; r < lasting; r++) {
            other.pool[r][to] = pool[r][from];
        }
        other.h[to] = h[from];
        for (int i = 0; i < dimension; i++) {
            other.increment[i][to] = increment[i][from];
            for (int s = 0; s <= END; s = Math.max(s + 1, FIRST_WEIGHTED)) {
                other.k[i][s][to] = k[i][s][from];
            }
        }
    }

    /** Sets the error allowed in a state near zero. */
    void tolerate(int i, int lane, double error) {
        absolute[i][lane] = Math.sqrt(dimension) * error + Lanewise.TINY;
    }

    /** Evaluates the first stage afresh, after lanes were filled or moved. */
    void restart() {
        evaluate(0, state);
    }

    /** Tries a step in each lane, and decides whether it stands and how long the next should be. */
    void attempt(double longest, double relative) {
        Lanewise.choose(h, wanted, left, longest, count);
        for (int s = 1; s < END; s++) {
            stage(s);
        }
        Arrays.fill(fifth, 0, count, 0);
        Arrays.fill(third, 0, count, 0);
        // The error of a step is the root mean square over the states.
        double root = Math.sqrt(dimension);
        for (int i = 0; i < dimension; i++) {
            TO_STAGE[END].apply(increment[i], zero, h, k[i], count);
            Lanewise.weigh(next[i], weight, state[i], increment[i], root * relative, absolute[i], count);
            FIFTH.apply(scratch, zero, h, k[i], count);
            Lanewise.addSquare(fifth, scratch, weight, count);
            THIRD.apply(scratch, increment[i], h, k[i], count);
            Lanewise.addSquare(third, scratch, weight, count);
        }
        evaluate(END, next);
        Lanewise.judge(accepted, scratch, fifth, third, SAFETY, count);
        Lanewise.resize(wanted, h, scratch, accepted, count);
    }

    /** Computes a stage of the step that was last tried. */
    void stage(int s) {
        for (int i = 0; i < dimension; i++) {
            TO_STAGE[s].apply(point[i], state[i], h, k[i], count);
        }
        evaluate(s, point);
    }

    private void evaluate(int s, double[][] at) {
        for (int i = 0; i < dimension; i++) {
            table[i] = at[i];
            table[dimension + i] = k[i][s];
        }
        if (timed) {
            Lanewise.time(table[rates.timeRow()], target, left, h, Dop853Tableau.node(s), count);
        }
        rates.evaluate(table, count);
    }

    /** Moves the lanes whose step stands to its end. */
    void commit() {
        for (int i = 0; i < dimension; i++) {
            Lanewise.advance(state[i], increment[i], floor[i], k[i][0], k[i][END], accepted, count);
            Lanewise.widen(least[i], most[i], state[i], count);
        }
        Lanewise.spend(left, h, accepted, count);
    }

    /** The step just tried times the fastest rate of its problem, from the two stages at the end of the step. */
    double stiffness(int lane) {
        double rate = 0;
        double distance = 0;
        for (int i = 0; i < dimension; i++) {
            rate += Math.abs(k[i][END][lane] - k[i][END - 1][lane]);
            distance += Math.abs(next[i][lane] - point[i][lane]);
        }
        return h[lane] * rate / distance;
    }
}
