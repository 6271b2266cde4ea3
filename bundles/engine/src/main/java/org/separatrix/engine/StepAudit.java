package org.separatrix.engine;

import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;

/**
 * Holds one integration by a plug-in to what its callers rely on: steps that join, go towards the last time and hold
 * numbers, and no claim to have arrived before they have. Whether they keep to the tolerances cannot be seen here.
 */
final class StepAudit {
    /** As a fraction of the time: an integrator may work out one instant in two ways. */
    private static final double ROUNDING = 1e-12;

    /** Near a blow-up some steps may be lost in the rounding of the time, before the integrator gives up. */
    private static final int MOST_IDLE_STEPS = 100_000;

    private final int dimension;
    private final double first;
    private final double last;
    private final double direction;
    private double reached;
    private int idle;
    private double lostAt = Double.NaN;

    StepAudit(InitialValueProblem problem) {
        dimension = problem.field().dimension();
        last = problem.until();
        first = problem.from();
        reached = first;
        direction = Math.signum(last - reached);
    }

    /** Takes in the next step. One of no length is to be passed over. */
    boolean advances(Step step) {
        requireNumbers();
        double from = step.from();
        double until = step.until();
        if (until == reached) {
            idle++;
            if (hasStalled() && reached == first) {
                throw new Faults.Breach("its steps do not advance from t = " + reached);
            }
            return false;
        }
        boolean joins = Math.abs(from - reached) <= ROUNDING * Math.max(Math.abs(reached), Math.abs(until));
        boolean beyond = (until - last) * direction > ROUNDING * Math.abs(last);
        boolean within = (until - reached) * direction > 0 && !beyond;
        if (!joins || !within) {
            throw new Faults.Breach(
                    "on the way from t = " + reached + " to " + last + " it took a step from " + from + " to " + until);
        }
        idle = 0;
        reached = until;
        return true;
    }

    /** Whether the time has stood still for so long that the integration is to be ended, as one with no least step needs. */
    boolean hasStalled() {
        return idle > MOST_IDLE_STEPS;
    }

    Ending stall() {
        return new Ending(Ending.Reason.STALLED, reached);
    }

    Ending checked(Ending ending) {
        if (ending.reason() == null) {
            throw new Faults.Breach("its ending has no reason");
        }
        if (ending.reason() != Ending.Reason.TIME) {
            return ending;
        }
        requireNumbers();
        if (reached != last && Math.abs(last - reached) > ROUNDING * Math.abs(reached)) {
            throw new Faults.Breach("it claims to have reached t = " + last + ", but its steps end at " + reached);
        }
        return ending;
    }

    double[] sized(double[] values) {
        if (values.length != dimension) {
            throw new Faults.Breach("it gave " + values.length + " values for " + dimension + " states");
        }
        return values;
    }

    /**
     * Sees a state within the last step. Near the edge of the field's domain an interpolant may be no number, so that is a
     * fault only at the step's end, and only if the integration then goes on.
     */
    double[] see(double[] state, double time) {
        for (double value : state) {
            lostAt = Double.isNaN(value) && time == reached ? time : lostAt;
        }
        return state;
    }

    void requireNumbers() {
        if (!Double.isNaN(lostAt)) {
            throw new Faults.Breach("it gave a state that is no number at t = " + lostAt);
        }
    }
}
