package org.separatrix.toolbox.stepping;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Step;

/**
 * Tells why steps shrank to nothing. Near a singular time the step is proportional to the time that is left. A state
 * that blows up gains at least as much in each shrinking of the step as in the one before, even if only like a logarithm;
 * one that stays bounded gains less and less.
 */
public final class StallDiagnosis {
    /** Past this a product of three states overflows, and no model is meaningful. */
    private static final double HUGE = 1e100;

    /** The state is noted whenever the step has shrunk by this factor, which is more than its usual jitter. */
    private static final double SHRINKING = 4;

    /** The gains are compared over two stretches, each of up to so many shrinkings. */
    private static final int STRETCH = 4;

    /** A late gain of this part of the earlier one counts as steady: a logarithm gives 1, a bounded root far less. */
    private static final double STEADY_GAIN = 0.7;

    /** A gain below this fraction of the state is noise. */
    private static final double NOISE = 1e-3;

    /** Steps that never shrank to this fraction of the time met no singularity: the integrator gave up for another cause. */
    private static final double VANISHING = 1e-9;

    private final int dimension;
    private double time;
    private final List<Mark> marks = new ArrayList<>();
    private double markedStep = Double.POSITIVE_INFINITY;

    private record Mark(double step, double[] state) {}

    /** Starts to watch a solution with so many states. */
    public StallDiagnosis(int dimension) {
        this.dimension = dimension;
    }

    /** Notes an accepted step. */
    public void see(Step step) {
        double length = Math.abs(step.until() - step.from());
        time = step.until();
        if (length > markedStep * SHRINKING * SHRINKING) {
            marks.clear();
        }
        if (marks.isEmpty() || length < markedStep / SHRINKING) {
            double[] state = new double[dimension];
            step.interpolate(step.until(), state);
            marks.add(new Mark(length, state));
            markedStep = length;
        }
    }

    /** {@code BLOW_UP} or {@code STALLED}, for a solution that could not be continued past the last step seen. */
    public Ending.Reason verdict() {
        int stretch = Math.min(STRETCH, (marks.size() - 1) / 2);
        for (int i = 0; i < dimension && !marks.isEmpty(); i++) {
            Mark last = marks.get(marks.size() - 1);
            Mark middle = marks.get(marks.size() - 1 - stretch);
            Mark first = marks.get(marks.size() - 1 - 2 * stretch);
            double size = Math.abs(last.state()[i]);
            double late = gain(middle, last, i);
            boolean shrunk = stretch > 1 && last.step() < VANISHING * Math.abs(time);
            if (size > HUGE || shrunk && late > NOISE * size && late > STEADY_GAIN * gain(first, middle, i)) {
                return Ending.Reason.BLOW_UP;
            }
        }
        return Ending.Reason.STALLED;
    }

    private static double gain(Mark from, Mark to, int i) {
        return (Math.abs(to.state()[i]) - Math.abs(from.state()[i])) / Math.log(from.step() / to.step());
    }
}
