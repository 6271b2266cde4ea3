package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;

/** A solution that can be read at any time between its ends. Immutable. */
public final class Trajectory {
    private final double[] start;
    private final double from;
    private final List<Step> pieces;
    private final Ending ending;

    /** The part of an integrator's step that holds, still in its chart. */
    private record Part(Step whole, double from, double until) implements Step {
        @Override
        public void interpolate(double time, double[] point) {
            whole.interpolate(time, point);
        }
    }

    Trajectory(double[] start, double from, List<Step> pieces, Ending ending) {
        this.start = start;
        this.from = from;
        this.pieces = pieces;
        this.ending = ending;
    }

    /** A copy of a step that outlives the run. It is taken in the chart, where a rare population keeps its digits. */
    static Step kept(PiecewiseRun.View step, int dimension) {
        Step copy = Step.copyOf(new Part(step.inChart(), step.from(), step.until()), dimension);
        return new PiecewiseRun.View(copy, step.from(), step.until(), step.frame());
    }

    /** Why and when the trajectory ends. */
    public Ending ending() {
        return ending;
    }

    /** The first time, and the end of each step. */
    public double[] times() {
        return DoubleStream.concat(DoubleStream.of(from), pieces.stream().mapToDouble(Step::until))
                .toArray();
    }

    /** The last state. */
    public double[] end() {
        return at(ending.time());
    }

    /** The states at the start and at so many equally spaced times in each step, for drawing. */
    public List<double[]> points(int perStep) {
        List<double[]> points = new ArrayList<>(List.of(start.clone()));
        for (Step piece : pieces) {
            for (int k = 1; k <= perStep; k++) {
                double time = piece.from() + (piece.until() - piece.from()) * k / perStep;
                points.add(inside(piece, k == perStep ? piece.until() : time));
            }
        }
        return points;
    }

    /** The state at a time; beyond an end, the state at that end. */
    public double[] at(double time) {

        double direction = Math.signum(ending.time() - from);
        if (pieces.isEmpty() || (time - from) * direction <= 0) {
            return start.clone();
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
        Step piece = pieces.get(low);
        return inside(piece, (time - piece.until()) * direction > 0 ? piece.until() : time);
    }

    private double[] inside(Step piece, double time) {
        double[] state = new double[start.length];
        piece.interpolate(time, state);
        return state;
    }
}
