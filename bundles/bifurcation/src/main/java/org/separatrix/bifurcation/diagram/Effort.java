package org.separatrix.bifurcation.diagram;

/**
 * How much a diagram does.
 *
 * @param branches the most branches of cycles; 0 for equilibria alone
 * @param doublings how many period doublings in a row are switched at
 * @param searches at about how many values of the parameter detached branches are sought with every means
 * @param threads how many threads may be kept busy; the result does not depend on it
 */
public record Effort(int branches, int doublings, int searches, int threads) {
    /** The branches of equilibria alone, from Newton's method, on one thread. */
    public static final Effort EQUILIBRIA = new Effort(0, 0, 0, 1);

    /** More branches of cycles than this belong to chaos, and fill a figure. */
    private static final int BRANCHES = 60;

    /** Each doubling costs twice the last, and after so many the rest of a cascade is too narrow to draw. */
    private static final int DOUBLINGS = 3;

    /** A detached branch that spans an eighth of the range is then met. */
    private static final int SEARCHES = 8;

    /** What a diagram does unless it is told otherwise. */
    public static Effort usual(int threads) {
        return new Effort(BRANCHES, DOUBLINGS, SEARCHES, threads);
    }
}
