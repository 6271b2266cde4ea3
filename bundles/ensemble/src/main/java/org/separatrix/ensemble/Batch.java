package org.separatrix.ensemble;

import java.util.Arrays;
import java.util.List;
import org.separatrix.api.integration.Ending;

/**
 * Some trajectories to follow, and the place for what becomes of them. A summary holds the last state, then the least
 * and the greatest value of each state in turn, and at its end the code of the ending.
 */
public final class Batch {
    private static final List<Ending.Reason> CODES =
            List.of(Ending.Reason.TIME, Ending.Reason.BLOW_UP, Ending.Reason.STALLED, Ending.Reason.OUT_OF_BUDGET);

    private static final double[] UNSOLVED = {};

    private final double[][] parameters;
    private final double[][] starts;
    private final double[][] summaries;

    /** For each trajectory the values of the free parameters, and the start. The arrays are not copied. */
    public Batch(double[][] parameters, double[][] starts) {
        this.parameters = parameters;
        this.starts = starts;
        summaries = new double[starts.length][];
        Arrays.fill(summaries, UNSOLVED);
    }

    /** The length of a summary for so many states. */
    public static int width(int dimension) {
        return 3 * dimension + 1;
    }

    /** The ending with this code. */
    public static Ending.Reason ending(int code) {
        return CODES.get(code);
    }

    /** How many codes of endings there are. */
    public static int endings() {
        return CODES.size();
    }

    /** The number of trajectories. */
    public int size() {
        return starts.length;
    }

    /** The free parameters of one trajectory. */
    public double[] parameters(int index) {
        return parameters[index];
    }

    /** Its start. */
    public double[] start(int index) {
        return starts[index];
    }

    /** Its summary, which is empty until it is solved. */
    public double[] summary(int index) {
        return summaries[index];
    }

    /** Records what became of a trajectory. */
    public void solved(int index, double[] last, double[] least, double[] most, Ending.Reason ending) {
        int n = last.length;
        double[] summary = new double[width(n)];
        for (int i = 0; i < n; i++) {
            summary[i] = last[i];
            summary[n + 2 * i] = least[i];
            summary[n + 2 * i + 1] = most[i];
        }
        summary[3 * n] = CODES.indexOf(ending);
        summaries[index] = summary;
    }
}
