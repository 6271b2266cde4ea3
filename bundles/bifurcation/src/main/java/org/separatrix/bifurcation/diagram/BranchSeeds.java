package org.separatrix.bifurcation.diagram;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.numerics.continuation.Heading;

/** Points from which the branches of equilibria are followed. */
final class BranchSeeds {
    private static final int SHOTS = 240;

    private BranchSeeds() {}

    /** The equilibria that scattered starts lead to. */
    static List<MultistartNewton.Hit> scattered(ParameterLine line, Monitor monitor) {
        return MultistartNewton.along(line, SHOTS * Math.min(3, (line.field().dimension() + 1) / 2), monitor);
    }

    /** The way along the branch through an equilibrium, if that is worth following. */
    static Optional<Heading> from(ParameterLine line, MultistartNewton.Hit hit) {
        // With few states, an infeasible branch is cheap to follow, and may turn feasible between the seeds.
        boolean wanted = line.field().dimension() <= 3 || line.space().shows(hit.state(), line.parameters(hit.value()));
        return wanted && line.space().magnitude(hit.state()) < ContinuationSpace.FAR
                ? new EquilibriumCurve(line, InvariantSubspace.of(line.field(), hit.state()))
                        .through(hit.state(), hit.value())
                : Optional.empty();
    }
}
