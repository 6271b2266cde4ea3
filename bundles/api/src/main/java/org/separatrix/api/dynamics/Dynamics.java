package org.separatrix.api.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;

/**
 * What Separatrix can work out about one model, as types. An analysis gets it from {@code Solvers.dynamics}. Immutable, and
 * safe for threads; each question is worked out anew.
 *
 * <p>An array of states holds all the model's states, in its order, unless it is said to lie in a {@link LevelSet}. Every
 * answer has {@code doubts()}: what could not be settled, a sentence each. They also become warnings of the asking
 * analysis's result. When a monitor's time is out, the answer holds what is known and a doubt says so.
 */
@ProviderType
public interface Dynamics {
    /** A copy that follows orbits with the integrator of this id, and not {@code auto}. For cycles and diagrams it must step. */
    Dynamics withIntegrator(String id);

    /** A copy whose trajectories allow this relative error in a step, and not 1e-9. It lies between 0 and 1. */
    Dynamics withTolerance(double relative);

    /** A copy that may keep so many threads busy, and not one. No answer depends on it. */
    Dynamics withThreads(int count);

    /**
     * All equilibria on the level set of the model's start values, as the command {@code equilibria} finds them.
     *
     * @throws InputException if the rates depend on time
     */
    Equilibria equilibria(Monitor monitor);

    /**
     * The equilibrium at a point that is known exactly, for a classifier or a calculator. Where totals are conserved, it lies
     * in the level set through that point. For a point that is known in decimals only, pick from {@link #equilibria}.
     *
     * @param state a formula in the parameters for each state
     * @return nothing unless the rates are proved to vanish there, and to have an exact Jacobian
     * @throws InputException if the rates depend on time
     * @throws ComputationException if the proof takes too long
     */
    Optional<Equilibrium> equilibriumAt(List<? extends Expr> state, Monitor monitor);

    /**
     * The cycles on the level set of the model's start values, as the command {@code portrait} finds them.
     *
     * @throws InputException if the rates depend on time, or the model has too many states for a portrait
     */
    Cycles cycles(Monitor monitor);

    /**
     * The feasible equilibria and cycles as one parameter runs through a range, as the command {@code diagram} finds them.
     *
     * @throws InputException if there is no such parameter, the range is lost in its rounding, or the rates depend on time
     */
    BifurcationDiagram diagram(String parameter, Range range, Monitor monitor);

    /**
     * The solution from a start, as the command {@code simulate} follows it: rare populations keep their digits, and no step
     * crosses a jump of the rates.
     *
     * @param until the last time; before the first, to go backwards
     * @throws InputException if a time or a state is not finite, or a rate is not defined at the start
     */
    TimeCourse trajectory(double[] start, double from, double until, Monitor monitor);

    /**
     * The rates of all states, with these parameters free. Where a total is conserved, its Jacobian also holds directions
     * that no orbit can take: see {@link #levelSet}.
     *
     * @throws InputException if a name is no parameter, or is given twice
     */
    ParametricField field(List<String> free);

    /**
     * The level set of the model's start values, for the totals that are conserved whatever values these parameters take.
     *
     * @throws InputException if a name is no parameter, or is given twice
     */
    LevelSet levelSet(List<String> free);

    /**
     * What the formulas prove, wherever these parameters lie in their ranges. The others have their values.
     *
     * @throws InputException if a name is no parameter
     */
    ModelAccount account(Map<String, Range> varied);
}
