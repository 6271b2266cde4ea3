package org.separatrix.analysis.normalform.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.EquilibriumProblem;
import org.separatrix.dynamics.equilibria.symbolic.EquilibriumFamily;
import org.separatrix.dynamics.equilibria.symbolic.GeneralSolution;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.ExactPoint;

/** Turns {@code --at} and {@code --symbolic} into the equilibrium to analyse, with its formulas if they are wanted. */
final class Target {
    /** A new symbol is tried at these values, which no model is likely to single out. */
    private static final List<Rational> TRIALS =
            List.of(Rational.of(3, 7), Rational.of(13, 7), Rational.of(3, 71), Rational.of(131, 7), Rational.of(-3, 7));

    /** A coordinate farther from the given one than this fraction of its size is not that one rounded. */
    private static final double FAR = 0.05;

    private final Map<String, Expr> at;
    private final Set<String> free = new LinkedHashSet<>();
    private final List<String> fresh;
    private final Conservation conservation;
    private final Locator locator;
    private final Monitor monitor;
    private final List<String> warnings = new ArrayList<>();
    private Optional<CriticalParameters.Found> refinement = Optional.empty();

    Target(Model model, Map<String, Expr> at, boolean symbolic, Monitor monitor) {
        EquilibriumProblem.requireAutonomous(model);
        this.at = new LinkedHashMap<>();
        at.forEach((name, value) -> this.at.put(name, checked(model, name, value)));
        this.monitor = monitor;
        for (Quantity parameter : symbolic ? model.parameters() : List.<Quantity>of()) {
            if (!model.fixed().contains(parameter.name())
                    && parameter.formula().symbols().isEmpty()) {
                free.add(parameter.name());
            }
        }
        fresh = this.at.values().stream()
                .flatMap(value -> value.symbols().stream())
                .filter(name -> model.quantity(name).isEmpty())
                .distinct()
                .toList();
        if (!symbolic && !fresh.isEmpty()) {
            throw new InputException(
                    "--at: the model has no parameter " + fresh.get(0) + "; a new symbol needs --symbolic");
        }
        conservation = Conservation.of(model, free);
        locator = new Locator(conservation, monitor);
    }

    private static Expr checked(Model model, String name, Expr value) {
        if (!model.stateNames().contains(name)) {
            throw new InputException(
                    "--at: " + name + " is no state; the states are " + String.join(", ", model.stateNames()));
        }
        Map<String, Expr> definitions = new HashMap<>();
        model.definitions().forEach(named -> definitions.put(named.name(), model.expand(named.formula())));
        Expr expanded = value.substitute(definitions);
        if (expanded.usesTime() || !Collections.disjoint(expanded.symbols(), model.stateNames())) {
            throw new InputException("--at: the value of " + name + " cannot depend on a state or on time");
        }
        return expanded;
    }

    Conservation conservation() {
        return conservation;
    }

    Map<String, Double> state(Equilibrium point) {
        return locator.state(point);
    }

    List<String> warnings() {
        return Stream.concat(locator.warnings().stream(), warnings.stream()).toList();
    }

    NormalFormProblem problem(int order) {
        Model reduced = conservation.reduced();
        Map<String, Expr> values = new LinkedHashMap<>(reduced.values(Set.of()));
        values.keySet().retainAll(free);
        Optional<List<Expr>> typed = free.isEmpty() && fresh.isEmpty() ? Optional.empty() : typedFormulas();
        if (!fresh.isEmpty()) {
            List<Expr> location = typed.orElseThrow(
                    () -> new InputException(
                            "--at: " + fresh.get(0) + " is no parameter,"
                                    + " and as a new symbol it must give an equilibrium for every value, with every state named"));
            Equilibrium point = generalPoint(location, values);
            return NormalFormProblem.of(point, order).withSymbols(location, reduced.values(free), values);
        }
        Equilibrium point = nearest();
        NormalFormProblem problem = NormalFormProblem.of(point, order);
        if (free.isEmpty()) {
            return problem;
        }
        Optional<List<Expr>> location = typed.or(() -> foundFormulas(point));
        if (location.isEmpty()) {
            warnings.add("No formula in the parameters was found for this equilibrium, so the result is in numbers."
                    + " Give formulas with --at, or fix more parameters with --set.");
        }
        return location.map(x -> problem.withSymbols(x, reduced.values(free), values))
                .orElse(problem);
    }

    private Equilibrium nearest() {
        Map<String, Expr> constants = conservation.model().values(Set.of());
        Map<String, Expr> given = new LinkedHashMap<>();
        double size = 0;
        for (var x : at.entrySet()) {
            given.put(x.getKey(), x.getValue().substitute(constants));
            size = Math.hypot(size, Evaluation.of(x.getValue().substitute(constants)));
            if (!Double.isFinite(size)) {
                throw new InputException("--at: " + x.getValue() + " is no finite number at these parameter values");
            }
        }
        List<CriticalParameters.Found> near = free.isEmpty() && !given.isEmpty()
                ? CriticalParameters.near(conservation, x -> !isFar(conservation.expand(x), given), monitor)
                : List.of();
        Optional<Equilibrium> refined = near.stream().findFirst().flatMap(found -> refined(found, given));
        if (refined.isPresent()) {
            return refined.get();
        }
        Equilibrium point = locator.nearest(given);
        if (isFar(locator.allStates(point), given)) {
            warnings.add("No equilibrium is close to the given point. The nearest is " + locator.written(point) + ".");
        }
        return point;
    }

    /** Each state is measured by itself, since one that counts millions would hide the miss in another. */
    private boolean isFar(double[] state, Map<String, Expr> given) {
        List<String> names = conservation.model().stateNames();
        return given.entrySet().stream().anyMatch(x -> {
            double value = Evaluation.of(x.getValue());
            double size = Math.max(Math.abs(value), FAR * conservation.account().typicalSize(x.getKey()));
            return Math.abs(state[names.indexOf(x.getKey())] - value) > FAR * size;
        });
    }

    /** The point of a bifurcation, unless the values as they were typed are exactly on it. */
    private Optional<Equilibrium> refined(CriticalParameters.Found found, Map<String, Expr> given) {
        if (locator.isCritical(found.point(), x -> !isFar(x, given))) {
            return Optional.empty();
        }
        Optional<EquilibriumPoint> point = found.point().point(conservation.with(found.parameters()), monitor);
        refinement = point.map(there -> found);
        return point.map(Equilibrium.class::cast);
    }

    /** The bifurcation to which rounded parameters were moved, if they were. */
    Optional<CriticalParameters.Found> refinement() {
        return refinement;
    }

    /** The coordinates as typed, if they are an equilibrium for all values of the symbols. */
    private Optional<List<Expr>> typedFormulas() {
        Model reduced = conservation.reduced();
        if (!at.keySet().containsAll(reduced.stateNames())) {
            return Optional.empty();
        }
        Map<String, Expr> bound = reduced.values(free);
        boolean resting = reduced.rates().stream()
                .allMatch(rate -> Formulas.isZero(rate.substitute(at).substitute(bound)));
        return Optional.of(reduced.stateNames().stream()
                        .map(name -> Objects.requireNonNull(at.get(name)).substitute(bound))
                        .toList())
                .filter(location -> resting);
    }

    /** The general equilibrium that passes through a point, if it has formulas in square roots at worst. */
    private Optional<List<Expr>> foundFormulas(Equilibrium point) {
        try {
            GeneralSolution general = GeneralSolution.of(conservation.model(), monitor);
            return locator.listed(point).stream()
                    .flatMap(listed -> general.through(listed).stream())
                    .filter(family -> family.implicit().isEmpty())
                    .map(EquilibriumFamily::coordinates)
                    .findFirst();
        } catch (Budget.Exceeded tooLarge) {
            return Optional.empty();
        }
    }

    /** Gives the new symbols values, at which the point is feasible if it can be, and adds them to the others. */
    private Equilibrium generalPoint(List<Expr> location, Map<String, Expr> values) {
        List<Map<String, Expr>> trials = new ArrayList<>();
        for (Rational trial : TRIALS) {
            Map<String, Expr> all = new LinkedHashMap<>(values);
            IntStream.range(0, fresh.size()).forEach(k -> all.put(fresh.get(k), trial.divide(Rational.of(k + 1L))));
            trials.add(all);
        }
        trials.sort(Comparator.comparing(
                trial -> location.stream().anyMatch(x -> !(Evaluation.of(x.substitute(trial)) >= 0))));
        for (Map<String, Expr> trial : trials) {
            Optional<ExactPoint> point = locator.exactly(
                    location.stream().map(x -> x.substitute(trial)).toList());
            if (point.isPresent()) {
                values.putAll(trial);
                return Criticality.of(point.get()).zeros() > 0 ? point.get().onContinuum() : point.get();
            }
        }
        throw new InputException("--at: the point is not defined, or the rates are not smooth there, for any value of "
                + fresh.get(0) + " that was tried");
    }
}
