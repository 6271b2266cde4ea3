package org.separatrix.dynamics.integrals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Taylor;

/** One search for the invariant hyperplanes and the first integrals of a field. It belongs to one thread. */
public final class IntegralSearch {
    /** Functions across whose switches a formula that differentiates to zero may still jump. */
    private static final Set<Function> JUMPS = Set.of(
            Function.HEAV,
            Function.SIGN,
            Function.IF,
            Function.FLOOR,
            Function.CEIL,
            Function.MOD,
            Function.ATAN2,
            Function.LESS,
            Function.LESS_OR_EQUAL,
            Function.EQUAL,
            Function.MIN,
            Function.MAX);

    /** The sizes of the points at which gradients are compared: small, large and negative, and special to no model. */
    private static final List<Double> GENERIC_SIZES = List.of(Math.PI / 10, Math.E, -Math.PI / 30);

    private final SymbolicRates equations;
    private final @Nullable PolynomialField polynomial;
    private final Hyperplanes hyperplanes;
    private final @Nullable Darboux darboux;

    /** A search among all hyperplanes, or among those where a state is zero, which is much the quicker. */
    public IntegralSearch(SymbolicRates equations, boolean axesAlone) {
        this.equations = equations;
        polynomial = equations.isRational() ? PolynomialField.of(equations) : null;
        SymbolicRates cleared = polynomial == null ? equations : polynomial.equations();
        hyperplanes = polynomial == null || axesAlone ? Hyperplanes.ofAxes(cleared) : Hyperplanes.of(cleared);
        darboux = polynomial == null ? null : new Darboux(cleared, hyperplanes);
    }

    /** The invariant hyperplanes, without those on which the rates are not defined. */
    public Hyperplanes hyperplanes() {
        Expr denominator = polynomial == null ? Rational.ONE : polynomial.denominator();
        return new Hyperplanes(
                hyperplanes.found().stream()
                        .filter(plane -> !Formulas.isZero(denominator.substitute(Map.of(plane.state(), plane.value()))))
                        .toList(),
                hyperplanes.family(),
                hyperplanes.complete());
    }

    /** Logarithms of integrating factors of the planar field without its denominator, each up to a multiple. */
    Stream<Expr> logarithmsOfFactors() {
        return darboux == null
                ? Stream.empty()
                : Stream.concat(
                        darboux.logarithmOfFactor().stream(),
                        darboux.inverseFactors().map(curve -> Expr.call(Function.LN, curve)));
    }

    /** Functionally independent first integrals, each verified. A logarithm stands for that of the absolute value. */
    public List<FirstIntegral> integrals() {
        List<FirstIntegral> found = new ArrayList<>();
        for (Expr candidate : darboux == null ? List.<Expr>of() : darboux.integrals()) {
            if (found.size() < equations.size() - 1 && isIndependent(candidate, found) && isVerified(candidate)) {
                found.add(new FirstIntegral(kindOf(candidate), candidate));
            }
        }
        if (found.isEmpty()
                && equations.size() == 2
                && equations.rates().stream().noneMatch(IntegralSearch::jumps)) {
            Quadrature.integratingFactor(equations)
                    .flatMap(factor -> Quadrature.integral(equations, factor)
                            .filter(h -> isIndependent(h, List.of()) && Formulas.isZero(equations.rateOf(h)))
                            .map(h -> new FirstIntegral(factor.equals(Rational.ONE) ? "hamiltonian" : "separable", h)))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Roots of higher degree are spelled one by one, and their relations are known only to the linear system. */
    private boolean isVerified(Expr candidate) {
        return holds(candidate, part -> part instanceof Expr.Root) || Formulas.isZero(equations.rateOf(candidate));
    }

    private static boolean jumps(Expr formula) {
        return holds(formula, part -> part instanceof Expr.Call call && JUMPS.contains(call.function()));
    }

    private static boolean holds(Expr formula, Predicate<Expr> test) {
        return test.test(formula) || formula.operands().stream().anyMatch(operand -> holds(operand, test));
    }

    private String kindOf(Expr integral) {
        List<String> states = equations.states();
        if (states.stream()
                .allMatch(x -> Collections.disjoint(Derivatives.of(integral, x).symbols(), states))) {
            return "linear";
        }
        if (equations.size() == 2 && equations.hasIntegratingFactor(Rational.ONE)) {
            return "hamiltonian";
        }
        boolean lines = holds(
                integral,
                part -> !Collections.disjoint(part.symbols(), states)
                        && (part instanceof Expr.Call
                                || part instanceof Expr.Product && isProductOfSums(part)
                                || part instanceof Expr.Power power
                                        && Evaluation.of(power.exponent(), equations.symbols()) < 0));
        return lines ? "darboux" : "polynomial";
    }

    private boolean isProductOfSums(Expr product) {
        return product.operands().stream()
                .anyMatch(f -> f instanceof Expr.Sum && !Collections.disjoint(f.symbols(), equations.states()));
    }

    /** Whether the gradients are certainly independent at some point, with every symbol at its value. */
    private boolean isIndependent(Expr candidate, List<FirstIntegral> earlier) {
        List<Expr> all = new ArrayList<>(List.of(candidate));
        earlier.forEach(integral -> all.add(integral.formula()));
        List<List<Expr>> gradients = Derivatives.jacobian(all, equations.states());
        for (double size : GENERIC_SIZES) {
            Map<String, Scalar> point = new HashMap<>();
            equations.symbols().forEach((name, value) -> point.put(name, Scalar.near(value, Math.ulp(value))));
            for (int i = 0; i < equations.size(); i++) {
                point.put(equations.states().get(i), Scalar.near(size / Math.sqrt(i + 1.5), 0));
            }
            if (rank(gradients, point) == all.size()) {
                return true;
            }
        }
        return false;
    }

    private int rank(List<List<Expr>> matrix, Map<String, Scalar> point) {
        FieldTower tower = FieldTower.floating();
        try {
            return Matrix.of(
                            matrix.size(),
                            equations.size(),
                            (i, j) -> Taylor.value(matrix.get(i).get(j), tower, point))
                    .rank();
        } catch (ArithmeticException undefined) {
            return 0;
        }
    }

    /** A formula with ln |u| for each ln u among its terms, unless u is a state that is never negative. */
    public static Expr withAbsoluteValues(Expr formula, Collection<String> populations) {
        if (formula instanceof Expr.Call call && call.function() == Function.LN) {
            Expr u = call.operands().get(0);
            boolean positive = u instanceof Expr.Symbol symbol && populations.contains(symbol.name());
            return positive ? call : Expr.call(Function.LN, Expr.call(Function.ABS, u));
        }
        return formula instanceof Expr.Sum || formula instanceof Expr.Product
                ? formula.map(operand -> withAbsoluteValues(operand, populations))
                : formula;
    }
}
