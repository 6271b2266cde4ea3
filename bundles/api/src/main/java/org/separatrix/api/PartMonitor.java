package org.separatrix.api;

/** One step's view of the monitor of the whole computation. */
record PartMonitor(Monitor whole, double from, double to, boolean reports) implements Monitor {
    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public boolean isOutOfTime() {
        return whole.isOutOfTime();
    }

    @Override
    public double secondsLeft() {
        return whole.secondsLeft();
    }

    @Override
    public void progress(String stage, double fraction) {
        if (reports) {
            whole.progress(stage, from + (to - from) * fraction);
        }
    }
}
