package org.separatrix.dynamics.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;
import org.separatrix.toolbox.series.Taylor;

/**
 * A vector field near an equilibrium x₀: the series of f(x₀ + u), with coefficients as exact as the way it was made
 * allows. It belongs to one thread, as its {@link FieldTower} does.
 */
public final class Germ {
    /** Beyond this many states, fractions grow too long to read or to be worth their cost. */
    private static final int FEW_STATES = 8;

    private final List<String> states;
    private final List<Expr> rates;
    private final FieldTower domain;
    private final Map<String, Scalar> constants;
    private final List<Scalar> location;
    private boolean rounding;
    private @Nullable Matrix jacobian;

    Germ(
            List<String> states,
            List<Expr> rates,
            FieldTower domain,
            Map<String, Scalar> constants,
            List<Scalar> location) {
        this.states = states;
        this.rates = rates;
        this.domain = domain;
        this.constants = constants;
        this.location = location;
    }

    /** Fractions stay exact in a small system, and every other number is enclosed. */
    public static Germ floating(Equilibrium point) {
        double[] x = point.location();
        double[] error = point.error();
        Optional<List<Expr>> exact = point.exactLocation();
        List<Scalar> location = IntStream.range(0, x.length)
                .mapToObj(i -> exact.isPresent() && exact.get().get(i) instanceof Rational number
                        ? Scalar.of(number)
                        : Scalar.near(x[i], error[i] + (x[i] == 0 ? 0 : Math.ulp(x[i]))))
                .toList();
        FieldTower domain = FieldTower.floating();
        Germ germ = new Germ(point.states(), point.rates(), domain, values(point.parameters(), domain), location);
        germ.rounding = x.length > FEW_STATES;
        return germ;
    }

    /** Every number that is not zero is enclosed, which keeps fractions from growing. */
    public static Germ rounded(NormalFormProblem problem) {
        Germ germ = floating(problem.equilibrium());
        germ.constants.putAll(values(problem.freeSymbols(), germ.domain));
        germ.constants.replaceAll((name, value) -> value.approximate());
        List<Scalar> location = germ.location.stream().map(Scalar::approximate).toList();
        Germ rounded = new Germ(germ.states, germ.rates, germ.domain, germ.constants, location);
        rounded.rounding = true;
        return rounded;
    }

    /** Exact, if the point's coordinates are; otherwise {@link #floating}. */
    public static Germ exact(Equilibrium point) {
        if (point.exactLocation().isEmpty()) {
            return floating(point);
        }
        return exact(
                point.states(),
                point.rates(),
                point.parameters(),
                point.exactLocation().get());
    }

    static Germ exact(List<String> states, List<Expr> rates, Map<String, Expr> parameters, List<Expr> location) {
        List<Expr> all = new ArrayList<>(location);
        all.addAll(parameters.values());
        all.addAll(rates);
        return at(states, rates, location, parameters, FieldTower.exact(all));
    }

    /** In the problem's free symbols if it is symbolic; otherwise {@link #exact}, unless it is large. */
    public static Germ of(NormalFormProblem problem) {
        if (problem.symbolicLocation().isEmpty() || problem.freeSymbols().isEmpty()) {
            Equilibrium point = problem.equilibrium();
            return point.states().size() > FEW_STATES ? floating(point) : exact(point);
        }
        Map<String, Double> values = new LinkedHashMap<>();
        problem.freeSymbols().forEach((name, value) -> values.put(name, Evaluation.of(value)));
        return at(
                problem.equilibrium().states(),
                problem.equilibrium().rates(),
                problem.symbolicLocation().get(),
                problem.boundParameters(),
                FieldTower.symbolic(values));
    }

    private static Germ at(
            List<String> states,
            List<Expr> rates,
            List<Expr> location,
            Map<String, Expr> parameters,
            FieldTower domain) {
        Map<String, Scalar> constants = values(parameters, domain);
        List<Scalar> coordinates =
                location.stream().map(x -> Taylor.value(x, domain, constants)).toList();
        return new Germ(states, rates, domain, constants, coordinates);
    }

    private static Map<String, Scalar> values(Map<String, Expr> formulas, FieldTower domain) {
        Map<String, Scalar> values = new LinkedHashMap<>();
        formulas.forEach((name, formula) -> values.put(name, Taylor.value(formula, domain, Map.of())));
        return values;
    }

    /** The number of states. */
    public int size() {
        return states.size();
    }

    /** The names of the states. */
    public List<String> states() {
        return states;
    }

    /** The field of the coefficients. */
    public FieldTower domain() {
        return domain;
    }

    /** The coordinates of x₀. */
    public List<Scalar> location() {
        return location;
    }

    /** The value of a formula in the parameters, and in some more constants. */
    public Scalar value(Expr formula, Map<String, Scalar> more) {
        Map<String, Scalar> all = new HashMap<>(constants);
        all.putAll(more);
        return Taylor.value(formula, domain, all);
    }

    /** Whether every rate is proved to be zero at x₀. */
    boolean isAtRest() {
        return expand(rates, Series.identity(size(), 0), Map.of()).stream().allMatch(Series::isZero);
    }

    /** The series of f(x₀ + u) in u. */
    public List<Series> field(int order) {
        return field(Series.identity(size(), order));
    }

    /** f(x₀ + u), where u is a vector of series without constant terms. */
    public List<Series> field(List<Series> u) {
        return field(u, Map.of());
    }

    /** The same, with some parameters moved from their values by series too. */
    public List<Series> field(List<Series> u, Map<String, Series> moves) {
        return expand(rates, u, moves).stream()
                .map(series -> series.filter(monomial -> monomial.degree() > 0))
                .map(series -> rounding ? series.map(Scalar::approximate) : series)
                .toList();
    }

    /** Any formula in the states and parameters, at x₀ + u. */
    public Series expand(Expr formula, List<Series> u) {
        return expand(List.of(formula), u, Map.of()).get(0);
    }

    private List<Series> expand(List<Expr> formulas, List<Series> u, Map<String, Series> moves) {
        Map<String, Series> arguments = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            arguments.put(states.get(i), u.get(i).plus(location.get(i)));
        }
        moves.forEach((name, move) -> arguments.put(name, move.plus(value(Expr.symbol(name), Map.of()))));
        return Taylor.expand(formulas, domain, constants, arguments);
    }

    /** A series as a formula to read, in these variables. */
    public Expr spell(Series series, List<Expr> variables) {
        return series.formula(variables, domain::spell);
    }

    /** The Jacobian matrix A at x₀. */
    public Matrix jacobian() {
        if (jacobian == null) {
            List<Series> linear = field(1);
            jacobian = Matrix.of(size(), size(), (i, j) -> linear.get(i).get(Monomial.variable(size(), j)));
        }
        return jacobian;
    }
}
