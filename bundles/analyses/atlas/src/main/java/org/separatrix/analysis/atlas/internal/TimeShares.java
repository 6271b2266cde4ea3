package org.separatrix.analysis.atlas.internal;

import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ExtendedDeadline;

/**
 * The one time limit, shared out. Each stage must end by a share of it, so that none can starve those after it, and what
 * one leaves unused goes to the next. Safe for threads.
 */
final class TimeShares {
    /** The most seconds by which the portraits overrun the limit, which is what any analysis may. */
    private static final double LONGEST_OVERTIME = 2;

    /** The least seconds, which give the regions of a small model their portraits even under a tiny limit. */
    private static final double LEAST_OVERTIME = 0.5;

    /** The share of the limit that is added to those, since a longer search finds more regions. */
    private static final double OVERTIME_SHARE = 0.1;

    private final Monitor whole;
    private final double limit;
    private final long started = System.nanoTime();

    private volatile boolean cut;

    /** The stages in their order, each with the share of the limit by which it ends. */
    enum Stage {
        /** Continuation finds the same curves, so to give up the algebra loses none. */
        ALGEBRA(0.25),
        LOCAL_CURVES(0.6),
        GLOBAL_CURVES(0.75),
        CHECK(0.88);

        private final double share;

        Stage(double share) {
            this.share = share;
        }
    }

    /** Starts the clock for a limit in seconds, which is infinite if only the monitor knows of one. */
    TimeShares(Monitor whole, double limit) {
        this.whole = whole;
        this.limit = limit;
    }

    /** The monitor of a stage. */
    Monitor of(Stage stage) {
        Monitor deadline = whole.within(stage.share * limit - seconds());
        return stage == Stage.ALGEBRA ? deadline : new Watched(deadline);
    }

    /** The monitor of the last stage, which runs a little past the limit so that the regions say what they do. */
    Monitor overtime() {
        double extra = Math.min(LONGEST_OVERTIME, LEAST_OVERTIME + OVERTIME_SHARE * limit);
        return new Watched(new ExtendedDeadline(whole, extra).within(limit + extra - seconds()));
    }

    /** Whether some work was left undone for lack of time. */
    boolean wasCutShort() {
        return cut;
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Notes that work was left undone as soon as that work hears that its time is out. */
    private final class Watched implements Monitor {
        private final Monitor deadline;

        Watched(Monitor deadline) {
            this.deadline = deadline;
        }

        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public double secondsLeft() {
            return deadline.secondsLeft();
        }

        @Override
        public boolean isOutOfTime() {
            boolean out = deadline.isOutOfTime();
            if (out) {
                cut = true;
            }
            return out;
        }

        @Override
        public void progress(String stage, double fraction) {
            whole.progress(stage, fraction);
        }
    }
}
