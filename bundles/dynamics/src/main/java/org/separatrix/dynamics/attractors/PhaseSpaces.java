package org.separatrix.dynamics.attractors;

import java.util.List;
import java.util.Map;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.LocalType;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.numerics.field.CompiledSystem;

/** Puts phase spaces together from models and their equilibria. */
public final class PhaseSpaces {
    private PhaseSpaces() {}

    /** The attractors of a model whose equilibria no classifier has named, or only by Separatrix's own names. */
    public static AttractorSet attractors(Inventory inventory, SteppingIntegrator integrator, Monitor monitor) {
        return attractors(inventory, CoefficientCalculator.NONE, integrator, monitor);
    }

    /**
     * The attractors of a model whose equilibria are known. Its rest points are the inventory's points, in order.
     *
     * @param calculators decide the points that are not hyperbolic, and to which a classifier gave a name of its own
     */
    public static AttractorSet attractors(
            Inventory inventory, CoefficientCalculator calculators, SteppingIntegrator integrator, Monitor monitor) {
        Model model = inventory.conservation().reduced();
        CompiledSystem system = CompiledSystem.of(model);
        VectorField field = system.field();
        List<RestPoint.Located> equilibria = inventory.points().stream()
                .map(point -> located(point, calculators, monitor))
                .toList();
        Species species = new Species(inventory.conservation(), Map.of());
        StateRegion region = region(inventory.conservation(), field, equilibria, species);
        PhaseSpace space = PhaseSpace.of(
                integrator, field, region, equilibria, !inventory.continua().isEmpty());
        return AttractorSet.of(space, species, new StartRegion(model, system).in(space, new double[0]), monitor);
    }

    private static RestPoint.Located located(
            EquilibriumPoint point, CoefficientCalculator calculators, Monitor monitor) {
        double[] location = point.location();
        for (int i = 0; i < location.length; i++) {
            location[i] = Math.abs(location[i]) <= point.error()[i] ? 0 : location[i];
        }
        return RestPoint.Located.at(location, LocalType.of(point, point.classification(), calculators, monitor));
    }

    static StateRegion region(
            Conservation conservation, VectorField field, List<RestPoint.Located> equilibria, Species species) {
        return StateRegion.of(
                conservation.reduced(),
                conservation.account(),
                species.sides(),
                field,
                equilibria.stream().map(RestPoint.Located::state).toList());
    }
}
