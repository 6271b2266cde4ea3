package org.separatrix.toolbox.local;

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
import org.separatrix.api.local.Precision;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.NotSmoothException;
import org.separatrix.toolbox.series.Series;
import org.separatrix.toolbox.series.Taylor;

/**
 * A vector field near an equilibrium x₀: the series of f(x₀ + u), with coefficients as exact as the way it was made
 * allows. It belongs to one thread, as its {@link FieldTower} does. Where the rates have no series, its methods throw a
 * {@link NotSmoothException}.
 */
public final class Germ {
    /** Beyond this many states, fractions grow too long to read or to be worth their cost. */
    private static final int FEW_STATES = 8;

    private final List<String> states;
    private final List<Expr> rates;
    private final FieldTower tower;
    private final Map<String, Scalar> constants;
    private final List<Scalar> location;
    private boolean rounding;
    private @Nullable Matrix jacobian;

    private Germ(
            List<String> states,
            List<Expr> rates,
            FieldTower tower,
            Map<String, Scalar> constants,
            List<Scalar> location) {
        this.states = states;
        this.rates = rates;
        this.tower = tower;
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
        FieldTower tower = FieldTower.floating();
        Germ germ = new Germ(point.states(), point.rates(), tower, values(point.parameters(), tower), location);
        germ.rounding = x.length > FEW_STATES;
        return germ;
    }

    /** Every number that is not zero is enclosed, which keeps fractions from growing. */
    public static Germ rounded(NormalFormProblem problem) {
        Germ germ = floating(problem.equilibrium());
        germ.constants.putAll(values(problem.freeSymbols(), germ.tower));
        germ.constants.replaceAll((name, value) -> value.approximate());
        List<Scalar> location = germ.location.stream().map(Scalar::approximate).toList();
        Germ rounded = new Germ(germ.states, germ.rates, germ.tower, germ.constants, location);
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

    /** The germ that a problem asks for: in its free symbols if it is symbolic, else at its {@link Precision}. */
    public static Germ of(NormalFormProblem problem) {
        return switch (problem.precision()) {
            case LOCATED -> located(problem);
            case ENCLOSED -> floating(problem.equilibrium());
            case EXACT -> isSymbolic(problem) ? symbolic(problem) : exact(problem.equilibrium());
        };
    }

    /** The same for a report, in which a large system is never given in exact numbers. */
    static Germ readable(NormalFormProblem problem) {
        boolean large = problem.equilibrium().states().size() > FEW_STATES;
        return large && !isSymbolic(problem) ? floating(problem.equilibrium()) : of(problem);
    }

    private static boolean isSymbolic(NormalFormProblem problem) {
        return problem.symbolicLocation().isPresent() && !problem.freeSymbols().isEmpty();
    }

    private static Germ located(NormalFormProblem problem) {
        FieldTower tower = FieldTower.floating();
        Map<String, Scalar> constants = new HashMap<>();
        problem.freeSymbols().forEach((name, formula) -> {
            double value = Evaluation.of(formula);
            constants.put(name, Scalar.near(value, Precision.LOCATION_ERROR * Math.abs(value)));
        });
        problem.boundParameters()
                .forEach((name, formula) -> constants.put(name, Taylor.value(formula, tower, constants)));
        Equilibrium point = problem.equilibrium();
        double[] x = point.location();
        double[] error = point.error();
        List<Scalar> location = IntStream.range(0, x.length)
                .mapToObj(i -> Scalar.near(x[i], error[i]))
                .toList();
        return new Germ(point.states(), point.rates(), tower, constants, location);
    }

    private static Germ symbolic(NormalFormProblem problem) {
        Map<String, Double> values = new LinkedHashMap<>();
        problem.freeSymbols().forEach((name, value) -> values.put(name, Evaluation.of(value)));
        return at(
                problem.equilibrium().states(),
                problem.equilibrium().rates(),
                problem.symbolicLocation().orElseThrow(),
                problem.boundParameters(),
                FieldTower.symbolic(values));
    }

    private static Germ at(
            List<String> states,
            List<Expr> rates,
            List<Expr> location,
            Map<String, Expr> parameters,
            FieldTower tower) {
        Map<String, Scalar> constants = values(parameters, tower);
        List<Scalar> coordinates =
                location.stream().map(x -> Taylor.value(x, tower, constants)).toList();
        return new Germ(states, rates, tower, constants, coordinates);
    }

    private static Map<String, Scalar> values(Map<String, Expr> formulas, FieldTower tower) {
        Map<String, Scalar> values = new LinkedHashMap<>();
        formulas.forEach((name, formula) -> values.put(name, Taylor.value(formula, tower, Map.of())));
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
    public FieldTower tower() {
        return tower;
    }

    /** The coordinates of x₀. */
    public List<Scalar> location() {
        return location;
    }

    /** The value of a formula in the parameters, and in some more constants. */
    public Scalar value(Expr formula, Map<String, Scalar> more) {
        Map<String, Scalar> all = new HashMap<>(constants);
        all.putAll(more);
        return Taylor.value(formula, tower, all);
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
        return Taylor.expand(formulas, tower, constants, arguments);
    }

    /** A series as a formula to read, in these variables. */
    public Expr spell(Series series, List<Expr> variables) {
        List<Expr> terms = new ArrayList<>();
        series.terms().forEach((monomial, x) -> terms.add(tower.spell(x).times(monomial.formula(variables))));
        return Expr.sum(terms);
    }

    /** The Jacobian matrix A at x₀. */
    public Matrix jacobian() {
        if (jacobian == null) {
            List<Series> linear = field(1);
            jacobian = Matrix.of(
                    size(),
                    size(),
                    (i, j) -> linear.get(i).get(Monomial.one(size()).raised(j, 1)));
        }
        return jacobian;
    }
}
