package org.separatrix.dynamics.equilibria.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;

/**
 * An equilibrium for parameters in general position.
 *
 * <p>A state that solves an equation of degree 2 or more is a <em>root</em>. Formulas are much shorter with its name in
 * them than with its value, and from degree 3 on there is no other way to write them.
 *
 * @param compact the reduced states in the parameters, all roots and, where that is much shorter, the forces
 * @param radicals the values of the roots of quadratic equations
 * @param implicit the polynomial of each other root; the family then stands for all its real zeros
 * @param radicands the formulas that must not be negative for the coordinates to be real
 * @param quadratics the equation of each of the radicals
 * @param forces the unknowns that were brought in to solve the equations, if they are not zero here; they can be roots
 * @param inForces the reduced states in the parameters, the forces and the roots
 */
public record EquilibriumFamily(
        List<Expr> compact,
        Map<String, Expr> radicals,
        Map<String, Expr> implicit,
        List<Expr> radicands,
        Map<String, Quadratic> quadratics,
        Map<String, Force> forces,
        List<Expr> inForces) {
    /** A longer formula with roots in it only grows when it is multiplied out. */
    private static final int LONGEST_WORTH_TRYING = 150;

    /**
     * A force of infection, or a total.
     *
     * @param definition in the states
     * @param value in the parameters and the roots
     */
    public record Force(Expr definition, Expr value) {}

    /** A polynomial of degree 2, and whether the root is the one with a plus sign before its square root. */
    public record Quadratic(Expr polynomial, boolean plus) {}

    /** A formula with the values of the forces and of the quadratic roots put in. */
    public Expr explicit(Expr formula) {
        Map<String, Expr> values = new HashMap<>();
        forces.forEach((name, force) -> values.put(name, force.value));
        return formula.substitute(values).substitute(radicals);
    }

    /** Whether there is one quadratic root, and its formula is the plain one of the textbook and too long to print. */
    public boolean hasLongRoot() {
        return radicands.size() == 1 && radicands.get(0).toString().length() > RootFormulas.LONGEST_DISCRIMINANT;
    }

    /** A formula tidied, with the names of the quadratic roots or with their values, whichever is shorter. */
    Expr shortest(Expr formula) {
        Expr named = RootFormulas.tidy(formula);
        Expr explicit = explicit(named);
        return explicit.equals(named) || explicit.toString().length() > LONGEST_WORTH_TRYING
                ? named
                : RootFormulas.shorter(RootFormulas.tidy(explicit), named);
    }

    /** The reduced states with the values of the quadratic roots put in. */
    public List<Expr> coordinates() {
        return compact.stream().map(this::coordinate).map(this::explicit).toList();
    }

    Expr coordinate(Expr formula) {
        return formula instanceof Expr.Symbol ? formula : shortest(formula);
    }
}
