package org.separatrix.dynamics.equilibria.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;
import org.separatrix.dynamics.equilibria.FactoredSubsystem;
import org.separatrix.toolbox.linear.Dense;

/**
 * The equilibria of a model as formulas in its free parameters: those that are not {@link Model#fixed} and do not
 * follow others. The formulas hold where the parameters are in general position. Immutable.
 */
public final class GeneralSolution {

    private @Nullable String obstacle;
    private final List<String> parameters = new ArrayList<>();
    private final Conservation conservation;
    private final EquilibriumProblem problem;
    private final SignRules signs;
    private final Derivation derivation;
    private final List<EquilibriumFamily> families;

    private GeneralSolution(Model model, Monitor monitor) {
        Set<String> positive = new LinkedHashSet<>();
        Map<String, Double> values = Evaluation.parameters(model);
        for (Quantity parameter : model.parameters()) {
            if (!model.fixed().contains(parameter.name())
                    && parameter.formula().symbols().isEmpty()) {
                parameters.add(parameter.name());
                if (parameter.isPopulation() && values.getOrDefault(parameter.name(), 0.0) >= 0) {
                    positive.add(parameter.name());
                }
            }
        }
        signs = new SignRules(positive);
        conservation = Conservation.of(model, Set.copyOf(parameters));
        problem = EquilibriumProblem.of(conservation, Set.copyOf(parameters));
        derivation = derive(monitor);
        families = new ArrayList<>(derivation.families);
        families.sort(Comparator.comparingInt(family -> family.compact().stream()
                .mapToInt(formula -> formula.equals(Rational.ZERO) ? 0 : 1)
                .sum()));
    }

    private Derivation derive(Monitor monitor) {
        try {
            return Budget.run(
                    ExactSeconds.GENERAL_SOLUTION,
                    monitor,
                    () -> new Derivation(problem, signs::fold, names()).solve());
        } catch (Budget.Exceeded spent) {
            Derivation boundary = new Derivation(problem, signs::fold, names());
            try {
                // The largest groups leave the fewest equations, and their families lie in the faces that follow.
                Budget.run(
                        ExactSeconds.BOUNDARY_SOLUTION,
                        monitor,
                        () -> FactoredSubsystem.groups(conservation.account()).stream()
                                .map(boundary::solveWithout)
                                .toList());
            } catch (Budget.Exceeded again) {
                boundary.complete = false;
            }
            if (boundary.families.isEmpty()) {
                throw spent;
            }
            obstacle = String.valueOf(spent.getMessage());
            return boundary;
        }
    }

    /** Why there are only families from which some group is absent, as a clause; nothing if all were looked for. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** Every name of the model, with what it stands for. */
    public Map<String, Expr> names() {
        Model model = conservation.model();
        Map<String, Expr> names = new LinkedHashMap<>();
        Map<String, Expr> values = model.values(Set.copyOf(parameters));
        model.stateNames().forEach(name -> names.put(name, Expr.symbol(name)));
        model.parameters().forEach(parameter -> names.put(parameter.name(), Expr.symbol(parameter.name())));
        model.definitions()
                .forEach(named ->
                        names.put(named.name(), model.expand(named.formula()).substitute(values)));
        return names;
    }

    /**
     * Solves a model.
     *
     * @throws Budget.Exceeded if even the formulas on the boundary are too large to find
     */
    public static GeneralSolution of(Model model, Monitor monitor) {
        return new GeneralSolution(model, monitor);
    }

    /** The parameters that are symbols. */
    public List<String> parameters() {
        return List.copyOf(parameters);
    }

    /** The parameters that conditions take as positive: those whose value and range are not negative. */
    public List<String> positive() {
        return List.copyOf(signs.positive());
    }

    /** The reduction by the totals that are conserved at all values of the parameters. */
    public Conservation conservation() {
        return conservation;
    }

    /** The isolated equilibria, those with more absent states first. */
    public List<EquilibriumFamily> families() {
        return List.copyOf(families);
    }

    /** The sets of equilibria that are there at all values of the parameters; their points may be complex. */
    public List<Continuum> continua() {
        return List.copyOf(derivation.continua);
    }

    /** Whether every equation could be solved. */
    public boolean isComplete() {
        return derivation.complete;
    }

    /** Formulas in the parameters that were taken not to be zero, but for those that are positive anyway. */
    public List<Expr> assumptions() {
        return derivation.assumptions.stream()
                .filter(formula -> signs.sign(formula) == 0)
                .map(Collecting::throughout)
                .toList();
    }

    /** The Jacobian matrix of the reduced model at any point. */
    public List<List<Expr>> jacobian() {
        return Derivatives.jacobian(problem.rates(), problem.states()).stream()
                .map(row -> row.stream().map(GeneralSolution::termByTerm).toList())
                .toList();
    }

    private static Expr termByTerm(Expr entry) {
        return Formulas.simplify(entry instanceof Expr.Sum ? entry.map(Formulas::simplify) : entry);
    }

    /** All states of a family, in the parameters and, where that is shorter, its roots. */
    public List<Expr> state(EquilibriumFamily family) {
        return EquilibriumProblem.substituted(problem.fullState(), named(family.compact())).stream()
                .map(family::coordinate)
                .toList();
    }

    private Map<String, Expr> named(List<Expr> values) {
        return ByName.of(problem.states(), values::get);
    }

    /** Formulas none of which is negative just where a family is real and feasible; -1 alone if it never is. */
    public List<Expr> feasibility(EquilibriumFamily family) {
        List<Expr> lengthy = new ArrayList<>();
        List<Expr> conditions = new ArrayList<>();
        for (Expr radicand : family.radicands()) {
            if (radicand.toString().length() > RootFormulas.LONGEST_DISCRIMINANT) {
                lengthy.add(radicand);
            } else {
                conditions.add(RootFormulas.shorter(signs.essence(radicand), radicand));
            }
        }
        List<String> populations = conservation.model().states().stream()
                .filter(Quantity::isPopulation)
                .map(Quantity::name)
                .toList();
        // A force that is made of populations is not negative where they are not, and then most follow from it.
        boolean named = family.compact().equals(family.inForces());
        Map<String, Expr> values = new HashMap<>();
        List<String> positive = new ArrayList<>();
        family.forces().forEach((name, force) -> {
            values.put(name, named ? Expr.symbol(name) : force.value());
            if (signs.and(populations).sign(force.definition()) > 0) {
                positive.add(name);
                conditions.add(
                        signs.and(positive.subList(0, positive.size() - 1)).essence(family.shortest(force.value())));
            }
        });
        SignRules rules = signs.and(positive);
        List<Expr> state = EquilibriumProblem.substituted(problem.fullState(), named(family.inForces()));
        for (int i = 0; i < state.size(); i++) {
            if (conservation.model().states().get(i).isPopulation()) {
                Expr open = positive.isEmpty() ? state.get(i) : rules.essence(state.get(i));
                conditions.add(rules.essence(family.shortest(open.substitute(values))));
            }
        }
        List<Expr> joined = SignRules.joined(conditions, false);
        lengthy.addAll(joined);
        return joined.contains(Rational.of(-1)) ? joined : lengthy;
    }

    /** The Jacobian matrix of a family, and what follows from it. Run it within a {@link Budget}. */
    public Linearisation linearisation(EquilibriumFamily family) {
        return new Linearisation(problem, family, named(family.compact()), signs);
    }

    /** The families that pass through an equilibrium of the model at its own parameter values. */
    public List<EquilibriumFamily> through(EquilibriumPoint point) {
        Model model = conservation.model();
        double[] place = conservation.restrict(point.state());
        double error = point.algebraicLocation().isPresent() ? 0 : Dense.norm(point.error());
        Interval[] box = new Interval[place.length];
        Arrays.setAll(box, i -> Interval.of(place[i]).widen(error + Math.ulp(place[i])));
        List<EquilibriumFamily> through = new ArrayList<>();
        for (EquilibriumFamily family : families) {
            List<Expr> gaps = new ArrayList<>(family.implicit().values());
            named(family.compact())
                    .forEach((name, value) -> gaps.add(Expr.symbol(name).minus(value)));
            family.radicals()
                    .forEach((name, value) -> gaps.add(Expr.symbol(name).minus(value)));
            Map<String, Expr> forces = new HashMap<>();
            family.forces().forEach((name, force) -> {
                forces.put(name, force.definition());
                gaps.add(Expr.symbol(name).minus(force.value()));
            });
            gaps.replaceAll(gap -> gap.substitute(forces));
            var ranges = new IntervalProgram(
                            EquilibriumProblem.substituted(gaps, model.values(Set.of())), problem.states())
                    .over(box);
            boolean bounded =
                    IntStream.range(0, gaps.size()).allMatch(i -> ranges.get(i).isBounded());
            if (bounded && ranges.mayVanish()) {
                through.add(family);
            }
        }
        return through;
    }
}
