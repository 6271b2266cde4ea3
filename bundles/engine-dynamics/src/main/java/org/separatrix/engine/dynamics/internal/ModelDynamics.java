package org.separatrix.engine.dynamics.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.account.StateKinds;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.dynamics.BifurcationDiagram;
import org.separatrix.api.dynamics.Cycles;
import org.separatrix.api.dynamics.Dynamics;
import org.separatrix.api.dynamics.Equilibria;
import org.separatrix.api.dynamics.LevelSet;
import org.separatrix.api.dynamics.ModelAccount;
import org.separatrix.api.dynamics.ParametricField;
import org.separatrix.api.dynamics.TimeCourse;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.Effort;
import org.separatrix.bifurcation.diagram.ParameterLine;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.engine.Names;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.numerics.flow.Flow;
import org.separatrix.portrayal.Portrait;

/** Checks each question, hands it to an adapter, and passes the doubts of the answer on. */
record ModelDynamics(
        Model model, Solvers solvers, Consumer<String> warn, String integrator, double tolerance, int threads)
        implements Dynamics {
    @Override
    public Dynamics withIntegrator(String id) {
        return new ModelDynamics(model, solvers, warn, id, tolerance, threads);
    }

    @Override
    public Dynamics withTolerance(double relative) {
        if (!(relative > 0 && relative < 1)) {
            throw new InputException("a relative tolerance lies between 0 and 1, and " + relative + " does not");
        }
        return new ModelDynamics(model, solvers, warn, integrator, relative, threads);
    }

    @Override
    public Dynamics withThreads(int count) {
        if (count < 1) {
            throw new InputException("at least one thread is needed, not " + count);
        }
        return new ModelDynamics(model, solvers, warn, integrator, tolerance, count);
    }

    @Override
    public Equilibria equilibria(Monitor monitor) {
        Equilibria found = new InventoryAdapter(Inventory.of(settled(Map.of()), solvers, monitor));
        found.doubts().forEach(warn);
        return found;
    }

    @Override
    public Optional<Equilibrium> equilibriumAt(List<? extends Expr> state, Monitor monitor) {
        requireAllStates(state.size());
        return GivenEquilibrium.at(settled(Map.of()), state, monitor);
    }

    @Override
    public Cycles cycles(Monitor monitor) {
        SteppingIntegrator stepping = solvers.steppingIntegrator(integrator);
        Cycles found = CyclesAdapter.of(Portrait.of(settled(Map.of()), solvers, stepping, monitor));
        found.doubts().forEach(warn);
        return found;
    }

    @Override
    public BifurcationDiagram diagram(String parameter, Range range, Monitor monitor) {
        SteppingIntegrator stepping = solvers.steppingIntegrator(integrator);
        Map<String, Range> varied = Map.of(parameter, range);
        ContinuationField field =
                new ContinuationField(Conservation.of(Account.of(settled(varied), varied)), List.of(parameter));
        ParameterBox.Side side = new ParameterBox.Side(parameter, range, false);
        side.requireWide();
        ParameterLine line =
                ParameterLine.of(ContinuationSpace.of(field, List.of(side), false, monitor), 0, new double[1]);
        Diagram diagram = Diagram.along(line, Effort.usual(threads), solvers, stepping, monitor);
        BifurcationDiagram found = new DiagramAdapter(diagram, solvers, monitor);
        found.doubts().forEach(warn);
        return found;
    }

    @Override
    public TimeCourse trajectory(double[] start, double from, double until, Monitor monitor) {
        requireAllStates(start.length);
        Model settled = settled(Map.of());
        Flow flow = Flow.of(CompiledSystem.of(settled), new double[0], solvers.integrator(integrator))
                .withTolerances(tolerance, Double.NaN);
        TimeCourse found = TrajectoryAdapter.follow(settled, flow, start, from, until, monitor);
        found.doubts().forEach(warn);
        return found;
    }

    @Override
    public ParametricField field(List<String> free) {
        requireParameters(free);
        return FieldAdapter.of(model, free);
    }

    @Override
    public LevelSet levelSet(List<String> free) {
        requireParameters(free);
        LevelSet found = LevelSetAdapter.of(Conservation.of(settled(Map.of()), Set.copyOf(free)), free);
        found.doubts().forEach(warn);
        return found;
    }

    @Override
    public ModelAccount account(Map<String, Range> varied) {
        ModelAccount found = new AccountAdapter(Account.of(settled(varied), varied));
        found.doubts().forEach(warn);
        return found;
    }

    /** The model with the kinds of its states inferred over these ranges, as the engine hands it to an analysis. */
    private Model settled(Map<String, Range> varied) {
        requireParameters(List.copyOf(varied.keySet()));
        Model settled = StateKinds.infer(model, varied);
        settled.notes().forEach(warn);
        if (!settled.walls().isEmpty()) {
            Account.of(settled, varied).requireRoom();
        }
        return settled;
    }

    private void requireParameters(List<String> names) {
        List<String> known = model.parameters().stream().map(Quantity::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw Names.unknown("parameter", name, known);
            } else if (Collections.frequency(names, name) > 1) {
                throw new InputException("the parameter " + name + " is named twice");
            }
        }
    }

    private void requireAllStates(int given) {
        if (given != model.states().size()) {
            throw new InputException("a point of " + model.id() + " needs a value for each of "
                    + String.join(", ", model.stateNames()) + ", and this one has " + given);
        }
    }
}
