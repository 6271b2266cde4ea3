package org.separatrix.bifurcation.diagram;

/**
 * How much a diagram does.
 *
 * @param branches the most branches of cycles; 0 for equilibria alone
 * @param doublings how many period doublings in a row are switched at
 * @param probes at about how many values of the parameter detached branches are sought with every means
 * @param threads how many threads may be kept busy; the result does not depend on it
 */
public record Effort(int branches, int doublings, int probes, int threads) {
    /** The branches of equilibria alone, from Newton's method, on one thread. */
    public static final Effort EQUILIBRIA = new Effort(0, 0, 0, 1);

    /** What a diagram does unless it is told otherwise. */
    public static Effort usual(int threads) {
        return new Effort(60, 3, 8, threads);
    }
}
