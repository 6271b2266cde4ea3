package org.separatrix.dynamics.attractors;

import java.util.List;
import java.util.Map;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.numerics.field.CompiledSystem;

/** Puts phase spaces together from models and their equilibria. */
public final class PhaseSpaces {
    private PhaseSpaces() {}

    /** The census of a model whose equilibria are known. Its rest points are the inventory's points, in order. */
    public static AttractorSet attractors(Inventory inventory, SteppingIntegrator integrator, Monitor monitor) {
        Model model = inventory.conservation().reduced();
        CompiledSystem system = CompiledSystem.of(model);
        VectorField field = system.field();
        List<RestPoint.Located> equilibria =
                inventory.points().stream().map(PhaseSpaces::located).toList();
        Species species = new Species(inventory.conservation(), Map.of());
        StateRegion domain = domain(inventory.conservation(), field, equilibria, species);
        PhaseSpace space = PhaseSpace.of(
                integrator, field, domain, equilibria, !inventory.continua().isEmpty());
        return AttractorSet.of(space, species, new StartRegion(model, system).in(space, new double[0]), monitor);
    }

    private static RestPoint.Located located(EquilibriumPoint point) {
        double[] location = point.location();
        for (int i = 0; i < location.length; i++) {
            location[i] = Math.abs(location[i]) <= point.error()[i] ? 0 : location[i];
        }
        return new RestPoint.Located(location, point.type().equals("unclassified") ? "" : point.type());
    }

    static StateRegion domain(
            Conservation conservation, VectorField field, List<RestPoint.Located> equilibria, Species species) {
        return StateRegion.of(
                conservation.reduced(),
                conservation.account(),
                species.sides(),
                field,
                equilibria.stream().map(RestPoint.Located::state).toList());
    }
}
