package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.model.Model;
import org.separatrix.api.report.Block;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Inventory;

/** A model at given parameters: its equilibria, cycles and outcomes, what they mean, and pictures on demand. */
public final class Portrait {
    /** Each orbit costs the cube of the number of states, once it is stiff. */
    public static final int MOST_STATES = 40;

    /** The part of a time limit by which the equilibria must be found and classified. */
    private static final double EQUILIBRIA_SHARE = 0.6;

    /** The part that exact algebra may take, which leaves time to search a box instead. */
    private static final double EXACT_SHARE = 0.2;

    /** The part of the progress that the equilibria stand for. */
    private static final double EQUILIBRIA_PROGRESS = 0.4;

    private final Inventory inventory;
    private final AttractorSet attractors;
    private final Reading reading;

    private Portrait(Inventory inventory, AttractorSet attractors) {
        this.inventory = inventory;
        this.attractors = attractors;
        reading = new Reading(attractors);
    }

    /** The portrait on the level set of the model's start values. The time is shared, so that proofs leave some for orbits. */
    public static Portrait of(Model model, Solvers solvers, SteppingIntegrator integrator, Monitor monitor) {
        if (!model.isAutonomous()) {
            throw new InputException("the rates depend on time t, so the model has no fixed phase portrait; "
                    + "it can be simulated and swept");
        }
        if (model.states().size() > MOST_STATES) {
            throw new InputException("a portrait takes at most " + MOST_STATES + " states, and this model has "
                    + model.states().size());
        }
        double seconds = monitor.secondsLeft();
        Monitor early = monitor.part(0, EQUILIBRIA_PROGRESS).within(EQUILIBRIA_SHARE * seconds);
        double exact = Math.min(ExactSeconds.INVENTORY, EXACT_SHARE * seconds);
        Inventory located = Inventory.locate(Conservation.of(model), Map.of(), exact, early);
        Inventory classified = located.classified(solvers, early);
        return of(classified, solvers.coefficients(), integrator, monitor.part(EQUILIBRIA_PROGRESS, 1));
    }

    /** The portrait of a model whose equilibria are known. The calculators decide types that a classifier coined. */
    public static Portrait of(
            Inventory inventory, CoefficientCalculator calculators, SteppingIntegrator integrator, Monitor monitor) {
        monitor.progress("following orbits", 0);
        return new Portrait(inventory, AttractorSearch.attractors(inventory, calculators, integrator, monitor));
    }

    /** The equilibria. */
    public Inventory inventory() {
        return inventory;
    }

    /** The cycles, separatrices and outcomes, in the reduced states. */
    public AttractorSet attractors() {
        return attractors;
    }

    /** The outcomes in plain sentences. */
    public String reading() {
        return reading.text();
    }

    /** What the search for cycles and outcomes left open, a sentence each. */
    public List<String> doubts() {
        return attractors.auditedDoubts();
    }

    /** The JSON fields {@code equilibria}, {@code continua}, {@code cycles}, {@code outcomes} and {@code reading}. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> found = inventory.data();
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("equilibria", found.get("equilibria"));
        data.put("continua", found.get("continua"));
        data.put("cycles", OutcomeTables.cycles(attractors));
        data.put("outcomes", OutcomeTables.outcomes(attractors, reading));
        data.put("reading", reading());
        return data;
    }

    /** A few words for each outcome. */
    public List<String> captions() {
        return attractors.outcomes().stream().map(reading::caption).toList();
    }

    /** The main picture, in a window that is fitted to what there is to see, infeasible equilibria included or not. */
    public Figure figure(boolean infeasible) {
        return view(new PortraitView.Choice(Map.of(), true, infeasible, false)).figure(List.of());
    }

    /** The pictures and what goes with them, in a chosen window. */
    public PortraitView view(PortraitView.Choice choice) {
        return new PortraitView(this, choice);
    }

    /** For a report: the table of equilibria, and that of cycles if there are any. */
    public List<Block> tables() {
        List<Block> blocks = new ArrayList<>(InventoryReport.blocks(inventory));
        blocks.addAll(OutcomeTables.tables(attractors));
        return blocks;
    }
}
