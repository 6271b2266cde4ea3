package org.separatrix.dynamics.portrait;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Request;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Model;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.census.Census;
import org.separatrix.dynamics.census.Spaces;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.numerics.Integrating;

/** A model at given parameters: its equilibria, cycles and outcomes, what they mean, and pictures on demand. */
public final class Portrait {
    /** Each orbit costs the cube of the number of states, once it is stiff. */
    public static final int MOST_STATES = 40;

    /** The part of a time limit by which the equilibria must be found and classified. */
    private static final double EQUILIBRIA_SHARE = 0.6;

    /** The part that exact algebra may take, which leaves time to search a box instead. */
    private static final double EXACT_SHARE = 0.2;

    private final Inventory inventory;
    private final Census census;
    private final Reading reading;

    private Portrait(Inventory inventory, Census census) {
        this.inventory = inventory;
        this.census = census;
        reading = new Reading(census);
    }

    /** The portrait on the level set of the model's start values. */
    public static Portrait of(Model model, Solvers solvers, Monitor monitor) {
        return of(model, solvers, Double.POSITIVE_INFINITY, monitor);
    }

    /** The same for a request, whose time limit is shared out so that proofs leave time for orbits. */
    public static Portrait of(Request request, Monitor monitor) {
        return of(
                request.model(),
                request.solvers(),
                request.find(Integrating.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY),
                monitor);
    }

    private static Portrait of(Model model, Solvers solvers, double seconds, Monitor monitor) {
        if (!model.isAutonomous()) {
            throw new InputException("the rates depend on time t, so the model has no fixed phase portrait; "
                    + "it can be simulated and swept");
        }
        if (model.states().size() > MOST_STATES) {
            throw new InputException("a portrait takes at most " + MOST_STATES + " states, and this model has "
                    + model.states().size());
        }
        Monitor early = new Share(monitor.part(0, 0.4), System.nanoTime(), EQUILIBRIA_SHARE * seconds);
        double exact = Math.min(Inventory.EXACT_SECONDS, EXACT_SHARE * seconds);
        Inventory located = Inventory.locate(Conservation.of(model), Map.of(), exact, early);
        return of(located.classified(solvers, early), monitor.part(0.4, 1));
    }

    /** A monitor whose time is also out so many seconds after a moment. */
    private record Share(Monitor whole, long since, double seconds) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public boolean isOutOfTime() {
            return (System.nanoTime() - since) / 1e9 > seconds || whole.isOutOfTime();
        }

        @Override
        public void progress(String stage, double fraction) {
            whole.progress(stage, fraction);
        }
    }

    /** The portrait of a model whose equilibria are known. */
    public static Portrait of(Inventory inventory, Monitor monitor) {
        monitor.progress("following orbits", 0);
        return new Portrait(inventory, Spaces.census(inventory, monitor));
    }

    /** The equilibria. */
    public Inventory inventory() {
        return inventory;
    }

    /** The cycles, separatrices and outcomes, in the reduced states. */
    public Census census() {
        return census;
    }

    /** The outcomes in plain sentences. */
    public String reading() {
        return reading.text();
    }

    /** What the search for cycles and outcomes left open, a sentence each. */
    public List<String> doubts() {
        return census.auditedDoubts();
    }

    /** The JSON fields {@code equilibria}, {@code continua}, {@code cycles}, {@code outcomes} and {@code reading}. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> found = inventory.data();
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("equilibria", found.get("equilibria"));
        data.put("continua", found.get("continua"));
        data.put("cycles", Listing.cycles(census));
        data.put("outcomes", Listing.outcomes(census, reading));
        data.put("reading", reading());
        return data;
    }

    /** A few words for each outcome. */
    public List<String> captions() {
        return census.outcomes().stream().map(reading::caption).toList();
    }

    /** The main picture, in a window that is fitted to what there is to see, infeasible equilibria included or not. */
    public Figure figure(boolean infeasible) {
        return view(new View.Choice(Map.of(), true, infeasible, false)).figure(List.of());
    }

    /** The pictures and what goes with them, in a chosen window. */
    public View view(View.Choice choice) {
        return new View(this, choice);
    }

    /** For a report: the table of equilibria, and that of cycles if there are any. */
    public List<Block> tables() {
        List<Block> blocks = new ArrayList<>(inventory.blocks());
        blocks.addAll(Listing.tables(census));
        return blocks;
    }
}
