package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.continuation.Heading;

/** Points from which the branches of equilibria are followed. */
final class BranchSeeds {

    /** The starts for each pair of states: several for every kind of start and every likely set of absent species. */
    private static final int STARTS = 240;

    /** Beyond so many pairs the starts cost more than they find, and crossings lead to the other branches. */
    private static final int MOST_PAIRS = 3;

    /** With few states, an infeasible branch is cheap to follow, and may turn feasible between the seeds. */
    private static final int FEW_STATES = 3;

    private BranchSeeds() {}

    /** The equilibria that scattered starts lead to. */
    static List<MultistartNewton.Hit> scattered(ParameterLine line, Monitor monitor) {
        return MultistartNewton.along(
                line, STARTS * Math.min(MOST_PAIRS, (line.field().dimension() + 1) / 2), monitor);
    }

    /** The way along the branch through an equilibrium, if that is worth following. */
    static Optional<Heading> from(ParameterLine line, MultistartNewton.Hit hit) {

        boolean wanted = line.field().dimension() <= FEW_STATES || line.shows(hit.state(), hit.value());
        return wanted && line.space().magnitude(hit.state()) < ContinuationSpace.FAR
                ? EquilibriumCurve.holding(line, hit.state()).through(hit.state(), hit.value())
                : Optional.empty();
    }
}
