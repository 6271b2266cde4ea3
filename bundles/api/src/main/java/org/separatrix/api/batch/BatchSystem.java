package org.separatrix.api.batch;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.model.Expr;

/**
 * The equations that all trajectories of a batch share, as formulas. They are continuous: the host keeps models with jumps,
 * and pulses that move with the states, from batch integrators. Immutable.
 */
@ProviderType
public interface BatchSystem {
    /** The names of the states, in the order of every array of states. */
    List<String> states();

    /** The names of the parameters that differ between trajectories, in the order of {@link BatchProblem#parameters}. */
    List<String> parameters();

    /** The value of every other name in the rates. */
    Map<String, Double> constants();

    /**
     * The rate of each state, in the states, the parameters, the constants and time, and in a form that keeps its digits when
     * a population is rare. An integrator that generates no code can use {@link BatchProblem#field} instead.
     */
    List<Expr> rates();

    /** Whether a rate depends on time. */
    boolean isForced();

    /**
     * Whether a state is a population with a rate x·g, which never reaches zero. It has a relative tolerance alone, so a
     * trajectory on which it nears underflow is to be left.
     */
    boolean isFactored(int state);
}
