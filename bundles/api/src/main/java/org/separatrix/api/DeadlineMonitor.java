package org.separatrix.api;

/** A monitor whose time is also out so many seconds after a reading of {@link System#nanoTime}. */
record DeadlineMonitor(Monitor whole, long since, double seconds) implements Monitor {
    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public boolean isOutOfTime() {
        return own() <= 0 || whole.isOutOfTime();
    }

    @Override
    public double secondsLeft() {
        return Math.min(Math.max(0, own()), whole.secondsLeft());
    }

    private double own() {
        return seconds - (System.nanoTime() - since) / 1e9;
    }

    @Override
    public void progress(String stage, double fraction) {
        whole.progress(stage, fraction);
    }
}
