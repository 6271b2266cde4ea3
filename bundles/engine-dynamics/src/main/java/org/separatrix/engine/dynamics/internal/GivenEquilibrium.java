package org.separatrix.engine.dynamics.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.ComputationException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.integrals.CentreSearch;
import org.separatrix.engine.Settings;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.ExactPoint;

/** The equilibrium at a point that a caller knows exactly. */
final class GivenEquilibrium {
    private GivenEquilibrium() {}

    static Optional<Equilibrium> at(Model model, List<? extends Expr> state, Monitor monitor) {
        Map<String, Expr> given = new HashMap<>();
        model.stateNames().forEach(name -> given.put(name, state.get(given.size())));
        Model started = Settings.set(model, given);
        Conservation conservation = Conservation.of(started);
        EquilibriumProblem problem = EquilibriumProblem.of(conservation, Set.of());
        Map<String, Expr> place = new LinkedHashMap<>();
        for (String name : problem.states()) {
            Expr start = started.quantity(name).flatMap(Quantity::start).orElseThrow();
            place.put(name, start.substitute(started.values(Set.of())));
        }
        return proved(conservation.reduced(), List.copyOf(place.values()), monitor)
                .map(point -> point.withCentreSearch(watch -> CentreSearch.at(point, watch)))
                .map(point -> mayLieOnContinuum(point) && liesOnContinuum(conservation, place, monitor)
                        ? point.onContinuum()
                        : point);
    }

    private static Optional<ExactPoint> proved(Model reduced, List<Expr> location, Monitor monitor) {
        try {
            return Budget.run(ExactSeconds.GIVEN_POINT, monitor, () -> ExactPoint.at(reduced, location));
        } catch (Budget.Exceeded tooLong) {
            throw new ComputationException("it takes too long to prove that " + location + " is an equilibrium");
        }
    }

    private static boolean mayLieOnContinuum(Equilibrium point) {
        Criticality criticality = Criticality.of(point);
        return criticality.zeros() + criticality.undecided() > 0;
    }

    private static boolean liesOnContinuum(Conservation conservation, Map<String, Expr> place, Monitor monitor) {
        return Inventory.locate(conservation, monitor).continua().stream()
                .anyMatch(continuum -> Formulas.isZero(continuum.equation().substitute(place)));
    }
}
