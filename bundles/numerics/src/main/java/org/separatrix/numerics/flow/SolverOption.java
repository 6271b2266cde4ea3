package org.separatrix.numerics.flow;

import org.separatrix.api.analysis.Option;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.integration.SteppingIntegrator;

/** The option {@code --solver}, of every analysis that follows orbits. */
public final class SolverOption {
    /** The id of the integrator. */
    public static final Option<String> SOLVER = Option.integrator("solver", "the integrator");

    private SolverOption() {}

    /** The integrator that a request names, or bad input if that cannot step. */
    public static SteppingIntegrator stepping(Request request) {
        return request.solvers().steppingIntegrator(request.get(SOLVER));
    }
}
