package org.separatrix.algebra.exact;

/**
 * The seconds of processor time that each kind of exact work gets from a {@link Budget}. Its cost cannot be foreseen
 * from the size of a model, so each is set by what the result is worth and by what can take its place.
 */
public final class ExactSeconds {
    // What is true of a model

    /** One kind of fact of an account: within what an analysis may take beyond its time limit. */
    public static final double ACCOUNT_FACT = 2;

    /** Conserved totals, which are worth more: without them a model's equilibria are not isolated. */
    public static final double TOTALS = 10;

    /** The kinds of states. Past it those still in question stay populations, with a warning. */
    public static final double STATE_KINDS = 5;

    /** The tidying of one formula, which is as true without it. */
    public static final double TIDYING = 5;

    /** The clearing of denominators, which is all that the user asked for. */
    public static final double CHANGE_OF_TIME = 20;

    // Equilibria

    /** All equilibria at given values, unless the user says otherwise. An interval search takes over. */
    public static final double INVENTORY = 20;

    /** The splitting of rates into factors. With few states it is quick, and is done even past the time limit. */
    public static final double FACTORING = 5;

    /** An elimination that serves many values of a parameter, and again the work at each value. */
    public static final double ELIMINATION = 3;

    /** The exact eigenvalues at one point. Enclosures or rounded ones take over. */
    public static final double EIGENVALUES = 5;

    /** The minimal polynomials of the coordinates of one point, which are a luxury. */
    public static final double MINIMAL_POLYNOMIALS = 3;

    /** The same for all points of a report together. */
    public static final double ALL_MINIMAL_POLYNOMIALS = 5;

    /** The equilibria as formulas in the parameters, for which there is no numerical substitute. */
    public static final double GENERAL_SOLUTION = 20;

    /** If that is not enough, the simpler families from which some group is absent. */
    public static final double BOUNDARY_SOLUTION = 5;

    /** The Jacobian and eigenvalues of one family of equilibria, so that one cannot starve the others. */
    public static final double JACOBIAN = 10;

    /** The same for all families together. */
    public static final double ALL_JACOBIANS = 40;

    // Near one equilibrium

    /** The exact check of a point that the user gave, or the search for one on a continuum. */
    public static final double GIVEN_POINT = 5;

    /** Each attempt at the type of a degenerate point, which else stays undecided. */
    public static final double DEGENERATE_TYPE = 20;

    /** A proof that the orbits round a point are closed, which most points that get so far do not have. */
    public static final double CENTRE = 5;

    /** A normal form in symbols, and again in floating point: it is all that the user asked for. */
    public static final double NORMAL_FORM = 30;

    /** A normal form in exact numbers, which are a nicety and are given up sooner. */
    public static final double EXACT_NORMAL_FORM = 10;

    // Portraits

    /** A proof that there is no cycle, which a portrait tries unasked. */
    public static final double NO_CYCLE = 2;

    /** The search for first integrals, and again for putting the parameters back in. */
    public static final double FIRST_INTEGRALS = 3;

    /** The equilibria at infinity, which are often degenerate. */
    public static final double AT_INFINITY = 10;

    // Diagrams and atlases

    /** One inventory that a diagram is checked against; a diagram takes several. */
    public static final double BRANCH_AUDIT = 1.5;

    /** The equations of the curves of an atlas, half of it for the elimination. Continuation takes about as long. */
    public static final double CURVES = 8;

    /** The algebra on one curve or point of an atlas. It halves whenever it is not enough. */
    public static final double STRATUM = 2;

    /** The least that this is halved to, so that easy strata stay exact. */
    public static final double LEAST_FOR_STRATUM = 0.15;

    /** An exact place on a curve for the marker, while the user waits at the mouse. */
    public static final double SNAPPING = 1;

    private ExactSeconds() {}
}
