package org.separatrix.dynamics.attractors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * Where trial orbits may start. Beyond a pole the equations no longer describe the populations, and outside its ranges
 * the equilibria of a model that is not rational are unknown. Immutable.
 */
final class StartRegion {
    private final boolean boxed;
    private final int count;
    private final Kernel denominators;

    StartRegion(Model model, CompiledSystem system) {
        List<String> states = model.stateNames();
        boxed = model.states().stream().anyMatch(state -> state.range().isPresent())
                && !model.rates().stream().allMatch(rate -> PolynomialRing.isRational(rate, states));
        List<Expr> found = new ArrayList<>(List.of(Rational.of(1)));
        model.rates().forEach(rate -> collect(rate, states, found));
        count = found.size();
        denominators = system.compile(found);
    }

    private static void collect(Expr formula, List<String> states, List<Expr> found) {
        if (formula instanceof Expr.Power power
                && power.exponent() instanceof Rational exponent
                && exponent.signum() < 0
                && !Collections.disjoint(power.base().symbols(), states)
                && !found.contains(power.base())) {
            found.add(power.base());
        }
        formula.operands().forEach(operand -> collect(operand, states, found));
    }

    /** The states on the same side of every pole as some feasible equilibrium, at values of the free parameters. */
    Predicate<double[]> in(PhaseSpace space, double[] values) {
        List<double[]> sides = space.points().stream()
                .map(RestPoint::state)
                .filter(space::isFeasible)
                .map(x -> signs(x, values))
                .toList();
        return x -> (!boxed || space.region().contains(x))
                && (sides.isEmpty() || sides.stream().anyMatch(side -> Arrays.equals(side, signs(x, values))));
    }

    private double[] signs(double[] x, double[] values) {
        double[] signs = new double[count];
        denominators.evaluate(0, x, values, signs);
        Arrays.setAll(signs, i -> signs[i] < 0 ? -1 : 1);
        return signs;
    }
}
