package org.separatrix.dynamics.census;

import java.util.List;
import java.util.Map;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Model;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.Domain;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.CompiledSystem;

/** Puts phase spaces together from models and their equilibria. */
public final class Spaces {
    private Spaces() {}

    /** The census of a model whose equilibria are known. Its rest points are the inventory's points, in order. */
    public static Census census(Inventory inventory, Monitor monitor) {
        Model model = inventory.conservation().reduced();
        CompiledSystem system = CompiledSystem.of(model);
        VectorField field = system.field();
        List<RestPoint.Located> equilibria =
                inventory.points().stream().map(Spaces::located).toList();
        Species species = new Species(inventory.conservation(), Map.of());
        Domain domain = domain(inventory.conservation(), field, equilibria, species);
        PhaseSpace space =
                PhaseSpace.of(field, domain, equilibria, !inventory.continua().isEmpty());
        return Census.of(space, species, new Ground(model, system).in(space, new double[0]), monitor);
    }

    private static RestPoint.Located located(EquilibriumPoint point) {
        double[] location = point.location();
        for (int i = 0; i < location.length; i++) {
            location[i] = Math.abs(location[i]) <= point.error()[i] ? 0 : location[i];
        }
        return new RestPoint.Located(location, point.type().equals("unclassified") ? "" : point.type());
    }

    static Domain domain(
            Conservation conservation, VectorField field, List<RestPoint.Located> equilibria, Species species) {
        return Domain.of(
                conservation.reduced(),
                conservation.account(),
                species.sides(),
                field,
                equilibria.stream().map(RestPoint.Located::state).toList());
    }
}
