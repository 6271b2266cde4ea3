package org.separatrix.dynamics.integrals;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.algebra.exact.Solution;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * The real invariant lines of a polynomial field, or its invariant hyperplanes beyond the plane. Each is written xᵢ = c
 * + Σ mⱼxⱼ over the earlier states, and that the field is tangent to it is a polynomial system in c and the mⱼ.
 *
 * @param found the hyperplanes
 * @param family whether there are infinitely many, of which those along the axes are listed
 * @param complete whether the list is proved to hold every isolated one
 */
public record Hyperplanes(List<Hyperplane> found, boolean family, boolean complete) {
    /** Beyond this many states only the coordinate hyperplanes are tried. */
    private static final int MOST_STATES = 4;

    /** The set where a state equals a linear formula in earlier ones. */
    public record Hyperplane(String state, Expr value) {
        /** A formula that is zero on it. */
        public Expr formula() {
            List<Expr> terms = new ArrayList<>(List.of(Expr.symbol(state)));
            (value instanceof Expr.Sum ? value.operands() : List.of(value)).forEach(term -> terms.add(term.negate()));
            return Expr.sum(terms);
        }
    }

    /** Those where a state is zero. */
    static Hyperplanes ofAxes(SymbolicRates field) {
        List<Hyperplane> found = new ArrayList<>();
        for (int i = 0; i < field.size(); i++) {
            String state = field.states().get(i);
            if (Formulas.isZero(field.rates().get(i).substitute(Map.of(state, Rational.ZERO)))) {
                found.add(new Hyperplane(state, Rational.ZERO));
            }
        }
        return new Hyperplanes(found, false, false);
    }

    static Hyperplanes of(SymbolicRates field) {
        if (field.size() > MOST_STATES || !field.symbols().isEmpty()) {
            return ofAxes(field);
        }
        Set<Hyperplane> found = new LinkedHashSet<>(ofAxes(field).found());
        boolean family = false;
        boolean complete = true;
        for (int i = 0; i < field.size(); i++) {
            Optional<RealSystem.Solutions> solutions = solve(field, i, i);
            complete &= solutions.isPresent() && solutions.get().decided();
            if (solutions.isPresent()) {
                collect(field, i, solutions.get(), found);
            }
            if (solutions.isPresent() && !solutions.get().continua().isEmpty()) {
                family = true;
                collect(field, i, solve(field, i, 0).orElseThrow(), found);
            }
        }
        return new Hyperplanes(List.copyOf(found), family, complete);
    }

    private static void collect(SymbolicRates field, int pivot, RealSystem.Solutions solutions, Set<Hyperplane> found) {
        for (Solution solution : solutions.isolated()) {
            List<Expr> terms = new ArrayList<>(List.of(solution.get(0).expr()));
            for (int j = 0; j < pivot && solution.values().containsKey(j + 1); j++) {
                terms.add(solution.get(j + 1)
                        .expr()
                        .times(Expr.symbol(field.states().get(j))));
            }
            found.add(new Hyperplane(field.states().get(pivot), Expr.sum(terms)));
        }
    }

    /** The unknowns are c and the slopes; the slopes from {@code sloped} on are held at zero. */
    private static Optional<RealSystem.Solutions> solve(SymbolicRates field, int pivot, int sloped) {
        List<String> unknowns =
                IntStream.rangeClosed(0, pivot).mapToObj(j -> "#" + j).toList();
        Expr value = Expr.symbol(unknowns.get(0));
        Expr across = field.rates().get(pivot);
        List<Expr> conditions = new ArrayList<>();
        for (int j = 0; j < pivot; j++) {
            Expr slope = Expr.symbol(unknowns.get(j + 1));
            value = value.plus(slope.times(Expr.symbol(field.states().get(j))));
            across = across.minus(slope.times(field.rates().get(j)));
            if (j >= sloped) {
                conditions.add(slope);
            }
        }
        Expr tangency = across.substitute(Map.of(field.states().get(pivot), value));
        PolynomialRing ring = PolynomialRing.covering(field.states(), List.of(tangency));
        var coefficients = List.of(ring.numerator(tangency));
        for (int j = 0; j < field.size(); j++) {
            int variable = j;
            coefficients = coefficients.stream()
                    .flatMap(polynomial -> Polynomials.coefficients(polynomial, variable).stream())
                    .filter(polynomial -> !polynomial.isZero())
                    .toList();
        }
        coefficients.forEach(polynomial -> conditions.add(ring.expr(polynomial)));
        return RealSystem.of(conditions, unknowns).map(RealSystem::solve);
    }
}
