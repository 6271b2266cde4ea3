package org.separatrix.numerics.flow;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;

/** A solution that can be read at any time between its ends. Immutable. */
public final class Trajectory {
    private final Recorder steps;
    private final Ending ending;

    /** The part of an integrator's step that holds, still in its chart. */
    private record Part(Step whole, double from, double until) implements Step {
        @Override
        public void interpolate(double time, double[] point) {
            whole.interpolate(time, point);
        }
    }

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
        for (Step piece : steps.pieces) {
            for (int k = 1; k <= perStep; k++) {
                double time = piece.from() + (piece.until() - piece.from()) * k / perStep;
                points.add(inside(piece, k == perStep ? piece.until() : time));
            }
        }
        return points;
    }

    /** The state at a time; beyond an end, the state at that end. */
    public double[] at(double time) {
        List<Step> pieces = steps.pieces;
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
        Step piece = pieces.get(low);
        return inside(piece, (time - piece.until()) * direction > 0 ? piece.until() : time);
    }

    private double[] inside(Step piece, double time) {
        double[] state = new double[steps.start.length];
        piece.interpolate(time, state);
        return state;
    }

    /** Collects the steps of a run. */
    static final class Recorder {
        private final double[] start;
        private final double from;
        private final List<Step> pieces = new ArrayList<>();

        Recorder(double[] start, double from) {
            this.start = start.clone();
            this.from = from;
        }

        void add(PiecewiseRun.View step) {
            Step kept = Step.copyOf(new Part(step.inChart(), step.from(), step.until()), start.length);
            pieces.add(new PiecewiseRun.View(kept, step.from(), step.until(), step.frame()));
        }

        Trajectory finish(Ending ending) {
            return new Trajectory(this, ending);
        }
    }
}
