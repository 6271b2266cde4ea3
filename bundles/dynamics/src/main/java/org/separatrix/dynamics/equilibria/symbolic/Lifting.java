package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.Triangulation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Solves the equations of one triangular cell from the last up, which gives its families. */
final class Lifting {
    /** A coordinate that is longer with the values of the forces put in keeps their names. */
    private static final int LONGEST_EXPLICIT = 600;

    private final List<String> states;
    private final Triangulation system;
    private final Cell cell;
    private final List<EquilibriumFamily> families = new ArrayList<>();

    /** What is known after some steps: the values of linear unknowns, and the roots as in {@link EquilibriumFamily}. */
    private record Known(
            Map<String, Expr> values,
            Map<String, Expr> radicals,
            Map<String, EquilibriumFamily.Quadratic> quadratics,
            Map<String, Expr> implicit,
            List<Expr> radicands) {}

    private Lifting(List<String> states, Triangulation system, Cell cell) {
        this.states = states;
        this.system = system;
        this.cell = cell;
    }

    /** The families of a cell without free unknowns, given the values of the states that it does not hold. */
    static List<EquilibriumFamily> of(List<String> states, Triangulation system, Cell cell, Map<String, Expr> known) {
        Lifting lifting = new Lifting(states, system, cell);
        lifting.lift(cell.steps().size() - 1, new Known(known, Map.of(), Map.of(), Map.of(), List.of()));
        return lifting.families;
    }

    private void lift(int place, Known known) {
        if (place < 0) {
            families.add(family(known));
            return;
        }
        Cell.Step step = cell.steps().get(place);
        String unknown = system.unknowns().get(step.variable());
        if (system.balance(cell).containsKey(unknown)) {
            families.add(family(known));
            return;
        }
        for (Expr equation : branches(step, unknown, known)) {
            List<Expr> coefficients = RootFormulas.coefficients(equation, Expr.symbol(unknown));
            if (coefficients.size() == 2) {
                solved(
                        place,
                        known,
                        unknown,
                        RootFormulas.of(coefficients).values().get(0));
            } else if (coefficients.size() == 3 && known.implicit.isEmpty()) {
                liftQuadratic(place, known, unknown, coefficients);
            } else {
                var implicit = with(known.implicit, unknown, polynomial(coefficients, Expr.symbol(unknown)));
                lift(place - 1, new Known(known.values, known.radicals, known.quadratics, implicit, known.radicands));
            }
        }
    }

    /** With the later unknowns put in, an equation may factor, and a factor may be a divisor of a rate. */
    private List<Expr> branches(Cell.Step step, String unknown, Known known) {
        List<Expr> formulas = new ArrayList<>(List.of(at(system.ring().expr(step.equation()), known)));
        if (step.degree() == 1) {
            return formulas;
        }
        step.conditions().forEach(condition -> formulas.add(at(system.ring().expr(condition), known)));
        PolynomialRing ring = PolynomialRing.covering(List.of(unknown), formulas);
        var factors = Polynomials.factors(ring.numerator(formulas.get(0)));
        for (Expr condition : formulas.subList(1, formulas.size())) {
            var divisor = ring.numerator(condition);
            factors.removeIf(factor -> Polynomials.divides(factor, divisor));
        }
        return factors.stream()
                .filter(factor -> factor.degree(0) > 0)
                .map(ring::expr)
                .toList();
    }

    private static Expr at(Expr polynomial, Known known) {
        return Formulas.factor(polynomial).substitute(known.values);
    }

    private void solved(int place, Known known, String unknown, Expr value) {
        var values = with(known.values, unknown, value);
        lift(place - 1, new Known(values, known.radicals, known.quadratics, known.implicit, known.radicands));
    }

    private void liftQuadratic(int place, Known known, String unknown, List<Expr> coefficients) {
        RootFormulas roots = RootFormulas.of(
                coefficients.stream().map(c -> c.substitute(known.radicals)).toList());
        List<Expr> radicands = new ArrayList<>(known.radicands);
        radicands.add(roots.radicand());
        Expr polynomial = polynomial(coefficients, Expr.symbol(unknown));
        boolean real = !(roots.radicand() instanceof Rational number && number.signum() < 0);
        for (Expr value : real ? roots.values() : List.<Expr>of()) {
            var quadratics = with(
                    known.quadratics,
                    unknown,
                    new EquilibriumFamily.Quadratic(polynomial, roots.values().indexOf(value) == 0));
            var radicals = with(known.radicals, unknown, value);
            lift(place - 1, new Known(known.values, radicals, quadratics, known.implicit, radicands));
        }
    }

    private EquilibriumFamily family(Known known) {
        Map<String, Expr> absent = new LinkedHashMap<>(known.values);
        absent.values().removeIf(value -> !value.equals(Rational.ZERO));
        Map<String, Expr> balance = system.balance(cell);
        Map<String, EquilibriumFamily.Force> forces = new LinkedHashMap<>();
        system.forces().forEach((name, formula) -> {
            if (!absent.containsKey(name)) {
                forces.put(
                        name, new EquilibriumFamily.Force(formula, known.values.getOrDefault(name, Expr.symbol(name))));
            }
        });
        Map<String, Expr> levels = new LinkedHashMap<>(known.values);
        levels.keySet().removeAll(forces.keySet());
        List<Expr> inForces = new ArrayList<>();
        for (String state : states) {
            Expr formula = balance.get(state);
            inForces.add(
                    formula == null
                            ? known.values.getOrDefault(state, Expr.symbol(state))
                            : RootFormulas.tidy(formula.substitute(levels)));
        }
        List<Expr> compact = inForces.stream()
                .map(formula -> formula.substitute(known.values))
                .toList();
        boolean explicit = known.radicals.isEmpty()
                && known.implicit.isEmpty()
                && compact.stream().allMatch(formula -> formula.toString().length() <= LONGEST_EXPLICIT);
        compact = explicit && !balance.isEmpty()
                ? compact.stream().map(RootFormulas::tidy).toList()
                : inForces;
        return new EquilibriumFamily(
                compact, known.radicals, known.implicit, known.radicands, known.quadratics, forces, inForces);
    }

    /** The polynomial with these coefficients, highest power first and that with a plus sign. */
    static Expr polynomial(List<Expr> coefficients, Expr variable) {
        Rational sign =
                Rational.of(coefficients.get(coefficients.size() - 1).toString().startsWith("-") ? -1 : 1);
        List<Expr> terms = new ArrayList<>();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            terms.add(RootFormulas.tidy(sign.times(coefficients.get(k))).times(variable.pow(Rational.of(k))));
        }
        terms.removeIf(Rational.ZERO::equals);
        return Expr.sum(terms);
    }

    private static <T> Map<String, T> with(Map<String, T> values, String name, T value) {
        Map<String, T> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return more;
    }
}
