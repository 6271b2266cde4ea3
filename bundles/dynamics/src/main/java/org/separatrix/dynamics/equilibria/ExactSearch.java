package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.ExactSpectrum;
import org.separatrix.algebra.exact.NumberField;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.algebra.exact.Solution;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;

/** All real equilibria of a rational model with algebraic coefficients. Run it within a budget. */
final class ExactSearch {
    /** With more states, times the degree of their field, intervals are tried before the characteristic polynomial. */
    private static final int COSTLY = 20;

    private ExactSearch() {}

    /** The equilibria; nothing if the model is of another kind. */
    static Optional<Findings> run(EquilibriumProblem problem) {
        Optional<RealSystem> found = RealSystem.of(problem.rates(), problem.states(), problem.fullState());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        RealSystem system = found.get();
        RealSystem.Solutions solutions = system.solve();
        List<LocatedEquilibrium> equilibria = new ArrayList<>();
        for (Solution point : solutions.isolated()) {
            Map<String, AlgebraicNumber> values = ByName.of(problem.states(), point::get);
            List<AlgebraicNumber> state = problem.fullState().stream()
                    .map(formula -> point.field().valueOf(formula, values))
                    .toList();
            equilibria.add(located(point.field(), state, system.jacobian(point)));
        }
        List<Continuum> continua = solutions.continua().stream()
                .map(set -> new Continuum(set.dimension(), set.equations()))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!solutions.decided()) {
            warnings.add("a family of complex solutions may hold real equilibria that are not listed");
        }
        if (system.isIndeterminateAtOrigin()) {
            warnings.add(
                    "where all states are 0 a rate is 0/0: that point is not listed, though orbits may tend to it");
        }
        return Optional.of(
                new Findings("exact", equilibria, continua, Map.of(), solutions.decided(), warnings, Optional.empty()));
    }

    /** An equilibrium whose coordinates and Jacobian are known exactly. */
    static LocatedEquilibrium located(
            NumberField field, List<AlgebraicNumber> state, List<List<AlgebraicNumber>> jacobian) {
        List<Coordinate> coordinates = state.stream().map(Coordinate::of).toList();
        double[][] rounded = jacobian.stream()
                .map(row ->
                        row.stream().mapToDouble(AlgebraicNumber::doubleValue).toArray())
                .toArray(double[][]::new);
        List<Eigenvalue> enclosed = field.degree() * jacobian.size() > COSTLY ? enclosed(jacobian, rounded) : List.of();
        return new LocatedEquilibrium(
                coordinates, state, rounded, enclosed.isEmpty() ? ExactSpectrum.of(field, jacobian) : enclosed, true);
    }

    /** The eigenvalues by intervals, if those prove that the point is hyperbolic and which of them are real; else none. */
    private static List<Eigenvalue> enclosed(List<List<AlgebraicNumber>> exact, double[][] rounded) {
        List<List<Interval>> matrix = new ArrayList<>();
        for (int i = 0; i < exact.size(); i++) {
            List<Interval> row = new ArrayList<>();
            for (int j = 0; j < exact.size(); j++) {
                double entry = rounded[i][j];
                row.add(
                        exact.get(i).get(j).isZero()
                                ? Interval.ZERO
                                : Interval.of(entry).widen(Math.ulp(entry)));
            }
            matrix.add(row);
        }
        boolean finite = matrix.stream().flatMap(List::stream).allMatch(Interval::isBounded);
        List<Eigenvalue> eigenvalues = finite ? EnclosedSpectrum.of(matrix) : List.of();
        return eigenvalues.stream()
                        .allMatch(value -> value.imaginarySign() != Sign.UNDECIDED
                                && (value.realSign() == Sign.NEGATIVE || value.realSign() == Sign.POSITIVE))
                ? eigenvalues
                : List.of();
    }
}
