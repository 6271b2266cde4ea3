package org.separatrix.analysis.atlas.internal;

import org.separatrix.api.Monitor;

/**
 * A monitor whose time is also out after so many steps. Orbits ask at every step whether they are cancelled, so this
 * bounds their work alike on any machine. For one thread.
 */
final class StepAllowance implements Monitor {
    private final Monitor whole;

    private long left;

    /** Allows so many steps within the time of another monitor. */
    StepAllowance(Monitor whole, long steps) {
        this.whole = whole;

        left = steps;
    }

    /** Says whether the steps ran out, and lifts the bound for the orbits that pictures may follow later. */
    boolean lift() {
        boolean spent = left < 0;
        left = Long.MAX_VALUE;
        return spent;
    }

    @Override
    public boolean isCancelled() {
        left--;
        return whole.isCancelled();
    }

    @Override
    public double secondsLeft() {
        return whole.secondsLeft();
    }

    @Override
    public boolean isOutOfTime() {
        return left < 0 || whole.isOutOfTime();
    }
}
