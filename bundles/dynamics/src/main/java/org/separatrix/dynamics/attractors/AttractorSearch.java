package org.separatrix.dynamics.attractors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumFinder;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.equilibria.Species;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.numerics.field.CompiledSystem;

/** A model compiled once, whose attractors can be found at many parameter values in double precision. Thread-safe. */
public final class AttractorSearch {
    private final Conservation conservation;
    private final List<String> free;
    private final Map<String, Range> box;
    private final SteppingIntegrator integrator;
    private final CompiledSystem system;
    private final StartRegion startRegion;
    private @Nullable EquilibriumFinder finder;

    private AttractorSearch(
            Conservation conservation, List<String> free, Map<String, Range> box, SteppingIntegrator integrator) {
        Model model = conservation.reduced();
        this.conservation = conservation;
        this.integrator = integrator;
        this.free = List.copyOf(free);
        this.box = Map.copyOf(box);
        system = CompiledSystem.of(model, free);
        startRegion = new StartRegion(model, system);
    }

    /** The search in a model on the level set of its conserved totals, with these parameters free. */
    public static AttractorSearch of(Conservation conservation, List<String> free, SteppingIntegrator integrator) {
        return new AttractorSearch(conservation, free, Map.of(), integrator);
    }

    /** The search in a model that has no conserved totals left. */
    public static AttractorSearch of(Model reduced, List<String> free, SteppingIntegrator integrator) {
        return new AttractorSearch(Conservation.none(reduced, free), free, Map.of(), integrator);
    }

    /**
     * The attractors of a model whose equilibria are known. Its rest points are the inventory's points, in order.
     *
     * @param calculators decide the points that are not hyperbolic, and to which a classifier gave a name of its own
     */
    public static AttractorSet attractors(
            Inventory inventory, CoefficientCalculator calculators, SteppingIntegrator integrator, Monitor monitor) {
        AttractorSearch search = of(inventory.conservation(), List.of(), integrator);
        List<double[]> states =
                inventory.points().stream().map(AttractorSearch::snapped).toList();
        List<LocalType> types = inventory.points().stream()
                .map(point -> LocalType.of(point, point.classification(), calculators, monitor))
                .toList();
        double[] none = {};
        return search.in(search.space(none, states, types, !inventory.continua().isEmpty()), none, monitor);
    }

    /** The location, with zero for a coordinate that is within its error of it. */
    private static double[] snapped(EquilibriumPoint point) {
        double[] location = point.location();
        Arrays.setAll(location, i -> Math.abs(location[i]) <= point.error()[i] ? 0 : location[i]);
        return location;
    }

    /** The same search, which seeks equilibria in these ranges in place of the model's. */
    public AttractorSearch within(Map<String, Range> ranges) {
        return new AttractorSearch(conservation, free, ranges, integrator);
    }

    /** What follows the orbits. */
    public SteppingIntegrator integrator() {
        return integrator;
    }

    /** The equations. */
    public CompiledSystem system() {
        return system;
    }

    /** The attractors at values of the free parameters. */
    public AttractorSet at(double[] values, Monitor monitor) {
        return in(space(values, monitor), values, monitor);
    }

    private AttractorSet in(PhaseSpace space, double[] values, Monitor monitor) {
        return AttractorSet.of(space, species(values), startRegion.in(space, values), monitor);
    }

    /** The field and its equilibria at values of the free parameters. */
    public PhaseSpace space(double[] values, Monitor monitor) {
        return space(values, finder(monitor).find(values, monitor));
    }

    /** The field at values of the free parameters, with equilibria that are known already. */
    public PhaseSpace space(double[] values, List<double[]> equilibria) {
        return space(values, equilibria, List.of(), false);
    }

    /** The same with the types of the first so many, and whether there are curves of equilibria besides. */
    public PhaseSpace space(double[] values, List<double[]> equilibria, List<LocalType> types, boolean continua) {
        VectorField field = system.field(values);
        StateRegion region = StateRegion.of(
                conservation.reduced(), conservation.account(), species(values).sides(), field, equilibria);
        return PhaseSpace.of(integrator, field, region, equilibria, types, continua);
    }

    /** Made when first needed, since that takes seconds in a large model. One that the time limit cut short is not kept. */
    private synchronized EquilibriumFinder finder(Monitor monitor) {
        if (finder != null) {
            return finder;
        }
        EquilibriumFinder made = EquilibriumFinder.of(conservation.reduced(), free, box, monitor);
        finder = monitor.isOutOfTime() ? null : made;
        return made;
    }

    private Species species(double[] values) {
        return new Species(conservation, ByName.of(free, values));
    }
}
