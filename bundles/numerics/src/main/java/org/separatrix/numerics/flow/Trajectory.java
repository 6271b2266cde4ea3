package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.integration.Ending;

/**
 * A solution that can be read at any time between its ends. Each step is kept as its values at eight Chebyshev points,
 * which reproduce an interpolant of degree seven. Immutable.
 */
public final class Trajectory {
    private static final int DEGREE = 7;
    private static final double[] NODES = new double[DEGREE + 1];

    static {
        for (int k = 0; k <= DEGREE; k++) {
            NODES[k] = (1 - Math.cos(Math.PI * k / DEGREE)) / 2;
        }
    }

    private final Recorder steps;
    private final Ending ending;

    private record Piece(double from, double until, double[][] values, Coordinates.Frame frame) {}

    private Trajectory(Recorder steps, Ending ending) {
        this.steps = steps;
        this.ending = ending;
    }

    /** Why and when the trajectory ends. */
    public Ending ending() {
        return ending;
    }

    /** The first time, and the end of each step. */
    public double[] times() {
        double[] times = new double[steps.pieces.size() + 1];
        times[0] = steps.from;
        for (int i = 1; i < times.length; i++) {
            times[i] = steps.pieces.get(i - 1).until();
        }
        return times;
    }

    /** The last state. */
    public double[] end() {
        return at(ending.time());
    }

    /** The states at the start and at so many equally spaced times in each step, for drawing. */
    public List<double[]> points(int perStep) {
        List<double[]> points = new ArrayList<>(List.of(steps.start.clone()));
        for (Piece piece : steps.pieces) {
            for (int k = 1; k <= perStep; k++) {
                points.add(inside(piece, (double) k / perStep));
            }
        }
        return points;
    }

    /** The state at a time; beyond an end, the state at that end. */
    public double[] at(double time) {
        List<Piece> pieces = steps.pieces;
        double direction = Math.signum(ending.time() - steps.from);
        if (pieces.isEmpty() || (time - steps.from) * direction <= 0) {
            return steps.start.clone();
        }
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if ((time - pieces.get(middle).until()) * direction > 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Piece piece = pieces.get(low);
        return inside(piece, Math.min(1, (time - piece.from()) / (piece.until() - piece.from())));
    }

    /** The barycentric formula, whose weights at these points are ±1, halved at the ends. */
    private double[] inside(Piece piece, double fraction) {
        double[] state = new double[steps.start.length];
        double total = 0;
        for (int k = 0; k <= DEGREE; k++) {
            if (fraction == NODES[k]) {
                state = piece.values()[k].clone();
                total = 1;
                break;
            }
            double weight = (k % 2 == 0 ? 1 : -1) * (k % DEGREE == 0 ? 0.5 : 1) / (fraction - NODES[k]);
            total += weight;
            for (int i = 0; i < state.length; i++) {
                state[i] += weight * piece.values()[k][i];
            }
        }
        for (int i = 0; i < state.length; i++) {
            state[i] /= total;
        }
        piece.frame().toStates(state);
        return state;
    }

    /** Collects the steps of a run. */
    static final class Recorder {
        private final double[] start;
        private final double from;
        private final List<Piece> pieces = new ArrayList<>();

        Recorder(double[] start, double from) {
            this.start = start.clone();
            this.from = from;
        }

        void add(PiecewiseRun.View step) {
            double[][] values = new double[DEGREE + 1][start.length];
            for (int k = 0; k <= DEGREE; k++) {
                double time = k == DEGREE ? step.until() : step.from() + NODES[k] * (step.until() - step.from());
                step.inChart().interpolate(time, values[k]);
            }
            pieces.add(new Piece(step.from(), step.until(), values, step.frame()));
        }

        Trajectory finish(Ending ending) {
            return new Trajectory(this, ending);
        }
    }
}
