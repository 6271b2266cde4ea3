package org.separatrix.algebra.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Rates written as flows between compartments: each is a compartment times a <em>force</em>, such as the force of
 * infection βI/N, or a death rate that depends on a total. With the forces as unknowns of their own, the rates are linear
 * in the compartments. A force of one state alone needs no name: that state just stops being a compartment.
 */
final class CompartmentFlows {
    /** Any positive value shows whether a flow is a gain or a loss, and this one keeps shares such as 1 − p positive. */
    private static final double TRIAL = 0.3;

    /** The states in which the rates are linear. */
    final List<String> compartments;

    /** The new unknowns, each as a formula in the states and in the totals before it. */
    final Map<String, Expr> definitions = new LinkedHashMap<>();

    /** The rates, in the states and the new unknowns. */
    List<Expr> rates;

    private final List<String> states;
    private final Function<Expr, String> naming;

    /** A term of a rate that is not linear, as a constant, a carrier and the factors of a force. */
    private record Flow(Expr term, Expr constant, Expr carrier, Expr force, boolean loss) {}

    private CompartmentFlows(List<Expr> rates, List<String> states, Function<Expr, String> naming) {
        this.rates = rates;
        this.states = states;
        this.naming = naming;
        compartments = new ArrayList<>(states);
    }

    /** The rates, one for each state, so written; nothing if that names no force, or leaves no fewer unknowns. */
    static Optional<CompartmentFlows> of(List<Expr> rates, List<String> states, Function<Expr, String> naming) {
        CompartmentFlows forces = new CompartmentFlows(rates, states, naming);
        List<List<Flow>> chosen = forces.choose();
        for (int k = 0; k < chosen.size(); k++) {
            Budget.check();
            Expr force = chosen.get(k).get(0).force;
            List<String> held = forces.held(force);
            if (held.size() == 1) {
                forces.compartments.removeAll(held);
            } else if (!forces.isLinear(force)) {
                continue;
            } else if (chosen.get(k).size() == 1 || forces.levels() >= states.size()) {
                // The growth rate of one species: such rates factor, which serves better.
                return Optional.empty();
            } else {
                forces.nameTotal(forces.innermost(force));
            }
            chosen = forces.choose();
            k = -1;
        }
        forces.nameForces(chosen);
        return Optional.of(forces).filter(found -> !found.definitions.isEmpty() && found.levels() < states.size());
    }

    private int levels() {
        return states.size() - compartments.size() + definitions.size();
    }

    private List<String> held(Expr formula) {
        return formula.symbols().stream().filter(compartments::contains).toList();
    }

    private boolean isLinear(Expr formula) {
        List<Expr> inner = formula.operands().stream()
                .filter(part -> !held(part).isEmpty())
                .toList();
        return inner.isEmpty()
                || ((formula instanceof Expr.Sum || (formula instanceof Expr.Product && inner.size() == 1))
                        && inner.stream().allMatch(this::isLinear));
    }

    /** The smallest part of a linear formula that holds all its compartments. */
    private Expr innermost(Expr formula) {
        List<Expr> inner = formula.operands().stream()
                .filter(part -> !held(part).isEmpty())
                .toList();
        return inner.size() == 1 ? innermost(inner.get(0)) : formula;
    }

    private void nameTotal(Expr total) {
        String name = naming.apply(total);
        definitions.put(name, total);
        rates = rates.stream()
                .map(rate -> replaced(rate, total, Expr.symbol(name)))
                .toList();
    }

    private static Expr replaced(Expr formula, Expr part, Expr by) {
        return formula.equals(part) ? by : formula.map(operand -> replaced(operand, part, by));
    }

    /** A force takes in the shortest constant of its flows, so that it is βI/N as a person would have it. */
    private void nameForces(List<List<Flow>> chosen) {
        Map<Expr, Expr> linear = new HashMap<>();
        for (List<Flow> flows : chosen) {
            Expr scale = flows.stream()
                    .map(flow -> Expr.product(factors(flow.constant).stream()
                            .filter(factor -> factor instanceof Expr.Symbol symbol
                                    && !states.contains(symbol.name())
                                    && !definitions.containsKey(symbol.name()))
                            .toList()))
                    .min(Comparator.comparingInt(constant -> constant.symbols().size()))
                    .orElseThrow();
            Expr force = scale.times(flows.get(0).force);
            String name = naming.apply(force);
            definitions.put(name, force);
            for (Flow flow : flows) {
                linear.put(
                        flow.term,
                        flow.constant.over(scale).times(Expr.symbol(name)).times(flow.carrier));
            }
        }
        rates = rates.stream()
                .map(rate -> Expr.sum(terms(rate).stream()
                        .map(term -> linear.getOrDefault(term, term))
                        .toList()))
                .toList();
    }

    /** Few forces that make every term linear, each with its flows. A flow is best read as a loss of its carrier. */
    private List<List<Flow>> choose() {
        List<Flow> open = new ArrayList<>();
        for (int i = 0; i < rates.size(); i++) {
            for (Expr term : terms(rates.get(i))) {
                open.addAll(isLinear(term) ? List.of() : readings(term, states.get(i)));
            }
        }
        List<List<Flow>> chosen = new ArrayList<>();
        while (!open.isEmpty()) {
            Map<Expr, List<Flow>> byForce = new LinkedHashMap<>();
            open.forEach(flow -> byForce.computeIfAbsent(flow.force, key -> new ArrayList<>())
                    .add(flow));
            List<Flow> best = Collections.max(
                    byForce.values(),
                    Comparator.comparingLong((List<Flow> flows) ->
                                    flows.stream().filter(Flow::loss).count())
                            .thenComparingInt(List::size));
            chosen.add(best);
            open.removeIf(flow -> best.stream().anyMatch(other -> other.term.equals(flow.term)));
        }
        return chosen;
    }

    /** The ways to read a term as a flow. */
    private Set<Flow> readings(Expr term, String state) {
        List<Expr> varying = new ArrayList<>();
        List<Expr> constant = new ArrayList<>();
        factors(term).forEach(factor -> (held(factor).isEmpty() ? constant : varying).add(factor));
        varying.sort(Comparator.comparing((Expr factor) -> factor instanceof Expr.Power)
                .thenComparing(Expr::toString));
        Set<Flow> flows = new LinkedHashSet<>();
        for (Expr carrier : varying) {
            if (isLinear(carrier)) {
                List<Expr> others = new ArrayList<>(varying);
                others.remove(carrier);
                Expr force = Expr.product(others);
                Expr slope = Expr.product(constant).times(force).times(Derivatives.of(carrier, state));
                Map<String, Double> trial = new HashMap<>();
                slope.symbols().forEach(name -> trial.put(name, TRIAL));
                flows.add(new Flow(term, Expr.product(constant), carrier, force, Evaluation.of(slope, trial) < 0));
            }
        }
        return flows.isEmpty()
                ? Set.of(new Flow(term, Expr.product(constant), Rational.ONE, Expr.product(varying), false))
                : flows;
    }

    /** The factors of a product, with the power of a product taken apart, and a square as a factor twice. */
    private static List<Expr> factors(Expr term) {
        List<Expr> factors = new ArrayList<>();
        if (term instanceof Expr.Product) {
            term.operands().forEach(operand -> factors.addAll(factors(operand)));
        } else if (term instanceof Expr.Power power && power.exponent().equals(Rational.of(2))) {
            factors.addAll(factors(power.base()));
            factors.addAll(factors(power.base()));
        } else if (term instanceof Expr.Power power
                && power.base() instanceof Expr.Product
                && power.exponent() instanceof Rational exponent
                && exponent.isInteger()) {
            power.base().operands().forEach(operand -> factors.add(operand.pow(exponent)));
        } else {
            factors.add(term);
        }
        return factors;
    }

    /** The terms of a rate, with those sums multiplied out that are not linear. */
    private List<Expr> terms(Expr formula) {
        Budget.check();
        if (isLinear(formula) || !(formula instanceof Expr.Sum || formula instanceof Expr.Product)) {
            return List.of(formula);
        } else if (formula instanceof Expr.Sum) {
            return formula.operands().stream()
                    .flatMap(term -> terms(term).stream())
                    .toList();
        }
        List<Expr> products = List.of(Rational.ONE);
        for (Expr factor : formula.operands()) {
            List<Expr> parts = terms(factor);
            products = products.stream()
                    .flatMap(product -> parts.stream().map(product::times))
                    .toList();
        }
        return products;
    }
}
