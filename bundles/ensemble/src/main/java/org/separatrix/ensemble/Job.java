package org.separatrix.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.api.model.Trait;
import org.separatrix.language.Suggestions;

/**
 * All that decides the rows of a sweep, and nothing else.
 *
 * @param model states with their rates written out, and parameters in terms of the varied ones alone
 * @param starts each state's start, in the parameters and the varied states
 * @param solver the id of the integrator
 * @param batched whether the batch integrator of that id stands in for it where it can
 */
public record Job(Model model, List<Expr> starts, Grid grid, Span span, String solver, boolean batched) {
    /** Copies the starts. */
    public Job {
        starts = List.copyOf(starts);
    }

    /** The job for a model as a user wrote it. It keeps only what {@link JobFormat} holds, so a worker gets the same. */
    public static Job of(Model model, List<Expr> starts, Grid grid, Span span, String solver, boolean batched) {
        model.requireWithin(Trait.ORDINARY, "a batch of trajectories");
        Model.Builder bare = Model.builder("job");
        for (int i = 0; i < starts.size(); i++) {
            Quantity state =
                    Quantity.of(model.states().get(i).name(), model.rates().get(i));
            Quantity written = model.states().get(i);
            bare.state(written.isKindStated() ? state.stating(written.kind()) : state.assuming(written.kind()));
        }
        List<String> known = new ArrayList<>(model.stateNames());
        Map<String, Expr> values = model.values(Set.copyOf(grid.names()));
        for (Quantity parameter : model.parameters()) {
            known.add(parameter.name());
            bare.parameter(Quantity.of(parameter.name(), values.getOrDefault(parameter.name(), Rational.ONE)));
        }
        for (String name : grid.names()) {
            if (!known.contains(name)) {
                throw new InputException(
                        "--vary: " + name + " is no parameter or state" + Suggestions.hint(name, known));
            }
        }
        return new Job(bare.build(), starts, grid, span, solver, batched);
    }

    /** The varied names, each state at the end, the extremes of each, and the ending. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(grid.names());
        columns.addAll(model.stateNames());
        for (String name : model.stateNames()) {
            columns.add(name + "_min");
            columns.add(name + "_max");
        }
        columns.add("ended");
        return columns;
    }

    /** The number of columns. */
    public int width() {
        return grid.axes().size() + Batch.width(starts.size());
    }
}
