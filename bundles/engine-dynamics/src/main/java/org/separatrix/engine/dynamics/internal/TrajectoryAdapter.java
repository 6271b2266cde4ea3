package org.separatrix.engine.dynamics.internal;

import java.util.Arrays;
import java.util.List;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.TimeCourse;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.numerics.flow.InvariantPlanes;
import org.separatrix.numerics.flow.Trajectory;

/** A trajectory as the API shows it: one that refuses a time that it did not reach. */
record TrajectoryAdapter(Trajectory trajectory, double from) implements TimeCourse {
    /** Every step is kept, and so many take some hundred megabytes in a small model. */
    private static final long MOST_STEPS = 500_000;

    static TimeCourse follow(Model model, Flow flow, double[] start, double from, double until, Monitor monitor) {
        if (!Double.isFinite(until - from) || !Arrays.stream(start).allMatch(Double::isFinite)) {
            throw new InputException("a trajectory needs finite times and a finite start, not t = " + from + " to "
                    + until + " from " + Arrays.toString(start));
        }
        // A forced rate may be undefined at time 0 alone; a start at which it is undefined then stalls.
        if ((from == 0 || model.isAutonomous())
                && !Arrays.stream(flow.ratesAtStart(start)).allMatch(Double::isFinite)) {
            throw new InputException("a rate is not defined at the start " + Arrays.toString(start));
        }
        List<Expr> exact =
                Arrays.stream(start).<Expr>mapToObj(Rational::decimal).toList();
        Trajectory trajectory = flow.keepingTo(InvariantPlanes.through(model, exact, List.of()))
                .withBudget(MOST_STEPS)
                .trajectory(start.clone(), from, until, step -> !monitor.isOutOfTime(), monitor);
        return new TrajectoryAdapter(trajectory, from);
    }

    @Override
    public Ending ending() {
        return trajectory.ending();
    }

    @Override
    public double[] times() {
        return trajectory.times();
    }

    @Override
    public double[] at(double time) {
        double end = ending().time();
        if (!(time >= Math.min(from, end) && time <= Math.max(from, end))) {
            throw new ComputationException(
                    "the trajectory runs from t = " + from + " to " + end + ", and has no state at " + time);
        }
        return trajectory.at(time);
    }

    @Override
    public List<String> doubts() {
        String early = "a trajectory ends at t = " + Digits.of(ending().time()) + ", since ";
        return switch (ending().reason()) {
            case TIME -> List.of();
            case STOPPED -> List.of(early + "the time limit was reached");
            case BLOW_UP -> List.of(early + "it grows without bound");
            case STALLED -> List.of(early + "its steps shrank to nothing, as they do where a rate is not defined");
            case OUT_OF_BUDGET -> List.of(early + "its budget of steps ran out");
        };
    }
}
