package org.separatrix.analysis.normalform.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.RealSystem;
import org.separatrix.algebra.exact.Solution;
import org.separatrix.api.Digits;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.dynamics.equilibria.CriticalEquilibrium;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.integrals.CentreSearch;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.ExactPoint;

/** Finds the equilibrium nearest to some constant coordinates: an isolated one, or a point of a continuum. */
final class Locator {

    /** At most this many equilibria are named in a message. */
    private static final int MOST_LISTED = 8;

    /** Two computations of one equilibrium agree to this fraction of its size. */
    private static final double SAME = 1e-9;

    /** Up to so many states the whole space is searched at once. */
    private static final int FEW_STATES = 6;

    /** The reach of the first search in a large model, as a fraction of the given point's size. */
    private static final double NEARBY = 0.01;

    private final Conservation conservation;
    private final Model reduced;
    private final Monitor monitor;
    private @Nullable Inventory inventory;

    Locator(Conservation conservation, Monitor monitor) {
        this.conservation = conservation;
        reduced = conservation.reduced();
        this.monitor = monitor;
    }

    private Inventory inventory() {
        if (inventory == null) {
            inventory = Inventory.locate(conservation, monitor);
        }
        return inventory;
    }

    /** What limits the search, if one was needed. */
    List<String> warnings() {
        return inventory == null ? conservation.warnings() : inventory.warnings();
    }

    /** The equilibrium with just these coordinates in the reduced states, if there is one. */
    Optional<ExactPoint> exactly(List<Expr> coordinates) {
        return bounded(() -> ExactPoint.at(reduced, coordinates))
                .map(point -> point.withCentreSearch(watch -> CentreSearch.at(point, watch)));
    }

    private <T> Optional<T> bounded(Supplier<Optional<T>> work) {
        return Budget.attempt(ExactSeconds.GIVEN_POINT, monitor, work, Optional.empty());
    }

    /** A search of the whole space of a large model can take minutes, so a box about the point is tried first. */
    private void searchNear(Map<String, Expr> given) {
        double size = given.values().stream().mapToDouble(Evaluation::of).reduce(0, Math::hypot);
        double reach = size == 0 ? NEARBY * NEARBY : NEARBY * size;
        Map<String, Range> box = new LinkedHashMap<>();
        for (String state : reduced.stateNames()) {
            double middle = Evaluation.of(Objects.requireNonNull(given.get(state)));
            box.put(state, Range.of(middle - reach, middle + reach));
        }
        Inventory near = Inventory.locate(conservation, box, ExactSeconds.GIVEN_POINT, monitor);
        if (near.box().isEmpty() || near.points().stream().anyMatch(point -> distance(point, given) <= reach)) {
            inventory = near;
        }
    }

    Equilibrium nearest(Map<String, Expr> given) {
        Optional<ExactPoint> exact = given.keySet().containsAll(reduced.stateNames())
                ? exactly(reduced.stateNames().stream().map(given::get).toList())
                        .filter(point -> Criticality.of(point).undecided() == 0 || !isRational())
                : Optional.empty();
        if (exact.isPresent() && Criticality.of(exact.get()).zeros() == 0) {
            return exact.get();
        }
        if (reduced.states().size() > FEW_STATES && given.keySet().containsAll(reduced.stateNames())) {
            searchNear(given);
        }
        if (exact.isPresent()) {
            return liesOnContinuum(exact.get()) ? exact.get().onContinuum() : exact.get();
        }
        List<Equilibrium> candidates = new ArrayList<>(inventory().points());
        inventory().continua().forEach(continuum -> candidates.addAll(pointsOn(continuum, given)));
        if (candidates.isEmpty()) {
            throw new InputException(
                    inventory().continua().isEmpty()
                            ? "no equilibrium of " + reduced.id() + " was found "
                                    + (monitor.isOutOfTime() ? "within the time limit" : "at these parameter values")
                            : "the equilibria are not isolated: give one of them with --at");
        }
        if (given.isEmpty() && (candidates.size() > 1 || !inventory().continua().isEmpty())) {
            throw new InputException("--at is needed to choose among the equilibria: " + written(candidates));
        }
        Equilibrium nearest = Collections.min(candidates, Comparator.comparingDouble(point -> distance(point, given)));
        if (nearest instanceof EquilibriumPoint point && !point.isSmooth()) {
            throw new InputException(
                    "the rates have no derivative at the equilibrium " + written(point) + ", so it has no normal form");
        }
        return nearest;
    }

    /** Whether an equilibrium with a state that is near is proved to be as degenerate as a critical one. */
    boolean isCritical(CriticalEquilibrium wanted, Predicate<double[]> isNear) {
        return inventory().points().stream()
                .anyMatch(point -> isNear.test(point.state())
                        && Criticality.settled(point, monitor).is(wanted.zeros(), wanted.pairs()));
    }

    private boolean isRational() {
        return reduced.rates().stream().allMatch(rate -> PolynomialRing.isRational(rate, reduced.stateNames()));
    }

    private boolean liesOnContinuum(ExactPoint point) {
        Map<String, Expr> here =
                ByName.of(reduced.stateNames(), point.exactLocation().orElseThrow()::get);
        return inventory().continua().stream()
                .anyMatch(continuum -> continuum.equations().stream()
                        .allMatch(equation -> Formulas.isZero(equation.substitute(here))));
    }

    /** The points of a continuum that share as many of the given coordinates, in a row, as it has dimensions. */
    private List<ExactPoint> pointsOn(Continuum continuum, Map<String, Expr> given) {
        List<String> held =
                reduced.stateNames().stream().filter(given::containsKey).toList();
        List<ExactPoint> points = new ArrayList<>();
        for (int first = 0; first < held.size() && continuum.dimension() <= held.size(); first++) {
            List<Expr> equations = new ArrayList<>(continuum.equations());
            for (int k = 0; k < continuum.dimension(); k++) {
                String state = held.get((first + k) % held.size());
                equations.add(Expr.symbol(state).minus(Objects.requireNonNull(given.get(state))));
            }
            List<List<Expr>> solutions = bounded(() -> RealSystem.of(equations, reduced.stateNames())
                            .map(system -> system.solve().isolated().stream()
                                    .map(this::coordinates)
                                    .toList()))
                    .orElse(List.of());
            solutions.forEach(x -> exactly(x).map(ExactPoint::onContinuum).ifPresent(points::add));
        }
        return points;
    }

    private List<Expr> coordinates(Solution solution) {
        return IntStream.range(0, reduced.states().size())
                .mapToObj(i -> solution.get(i).expr())
                .toList();
    }

    /** The entry of the inventory that is this point, if it is isolated. */
    Optional<EquilibriumPoint> listed(Equilibrium point) {
        Map<String, Expr> given = new HashMap<>();
        state(point).forEach((name, value) -> given.put(name, Rational.decimal(value)));
        double size = state(point).values().stream().reduce(0.0, Math::hypot);
        return inventory().points().stream()
                .min(Comparator.comparingDouble(other -> distance(other, given)))
                .filter(other -> !point.isOnContinuum() && distance(other, given) <= SAME * size);
    }

    double[] allStates(Equilibrium point) {
        return point instanceof EquilibriumPoint found ? found.state() : conservation.expand(point.location());
    }

    /** All states at a point, by name. */
    Map<String, Double> state(Equilibrium point) {
        return ByName.of(conservation.model().stateNames(), allStates(point));
    }

    /** The distance from the given coordinates, of which some may be missing. */
    double distance(Equilibrium point, Map<String, Expr> given) {
        Map<String, Double> state = state(point);
        return given.entrySet().stream()
                .mapToDouble(x -> Evaluation.of(x.getValue()) - state.getOrDefault(x.getKey(), Double.NaN))
                .reduce(0, Math::hypot);
    }

    /** A point as {@code --at} takes it. */
    String written(Equilibrium point) {
        return state(point).entrySet().stream()
                .map(x -> x.getKey() + "=" + Digits.of(x.getValue()))
                .collect(Collectors.joining(","));
    }

    private String written(List<Equilibrium> points) {
        return points.stream().limit(MOST_LISTED).map(this::written).collect(Collectors.joining("; "))
                + (points.size() > MOST_LISTED ? "; …" : "")
                + (inventory().continua().isEmpty() ? "" : "; or a point of a continuum");
    }
}
