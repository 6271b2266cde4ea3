package org.separatrix.bifurcation.exact;

import cc.redberry.rings.Rational;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.algebra.exact.Cell;
import org.separatrix.algebra.exact.PlainValues;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.algebra.exact.TriangularDecomposition;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;

/**
 * A model's rates as quotients of polynomials in its states and two parameters.
 *
 * @param plane the ring and the box
 * @param rates the rates in lowest terms
 * @param populations what must not be negative at a feasible point: the populations, and the slacks of the walls
 */
record RationalField(
        ParameterRing plane,
        List<Rational<MultivariatePolynomial<BigInteger>>> rates,
        List<Rational<MultivariatePolynomial<BigInteger>>> populations) {

    /** The field of a model, unless it is not rational in its states and the two parameters, over the rationals. */
    static Optional<RationalField> of(Conservation conservation, ParameterBox box) {
        Model model = conservation.reduced();
        List<Quantity> states = conservation.model().states();
        Stream<Expr> populations = IntStream.range(0, states.size())
                .filter(i -> states.get(i).isPopulation())
                .mapToObj(conservation.fullState()::get);
        populations = Stream.concat(populations, CurveProblem.slacks(conservation).stream());
        Map<String, Expr> values = model.values(Set.copyOf(box.names()));
        List<Expr> formulas = Stream.concat(model.rates().stream(), populations)
                .map(formula -> PlainValues.throughout(formula.substitute(values)))
                .toList();
        List<String> names = new ArrayList<>(model.stateNames());
        int size = names.size();
        names.addAll(box.names());
        PolynomialRing ring = PolynomialRing.covering(names, formulas);
        if (ring.variables().size() > names.size()) {
            return Optional.empty();
        }
        var fractions = formulas.stream().map(ring::fraction).toList();
        return Optional.of(new RationalField(
                new ParameterRing(ring, box), fractions.subList(0, size), fractions.subList(size, fractions.size())));
    }

    int size() {
        return rates.size();
    }

    /** The isolated equilibria at parameters in general position. */
    List<Cell> cells() {
        return new TriangularDecomposition(plane.ring(), size())
                        .cells(
                                rates.stream().map(Rational::numerator).toList(),
                                rates.stream().map(Rational::denominator).toList())
                        .stream()
                        .filter(cell -> cell.free().isEmpty())
                        .toList();
    }

    /** Whether a rate divides by zero wherever an irreducible polynomial in the parameters is zero. */
    boolean isUndefinedOn(MultivariatePolynomial<BigInteger> polynomial) {
        return rates.stream()
                .anyMatch(rate -> Polynomials.factors(rate.denominator()).contains(polynomial));
    }

    /** An entry of the Jacobian matrix, in the short form that holds where the rates are zero. */
    Rational<MultivariatePolynomial<BigInteger>> slope(int rate, int state) {
        var quotient = rates.get(rate);
        return plane.fractions().mk(quotient.numerator().derivative(state), quotient.denominator());
    }

    /** A block of the Jacobian matrix at an equilibrium {states, p, q}, in double precision. */
    double[][] jacobian(double[] point, List<Integer> block) {
        double[][] matrix = new double[block.size()][block.size()];
        for (int i = 0; i < matrix.length; i++) {
            var rate = rates.get(block.get(i));
            double[] gradient = new RoundedPolynomial(rate.numerator()).gradient(point);
            double below = new RoundedPolynomial(rate.denominator()).value(point);
            Arrays.setAll(matrix[i], j -> gradient[block.get(j)] / below);
        }
        return matrix;
    }
}
