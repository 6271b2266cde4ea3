package org.separatrix.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.exact.PlainValues;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.algebra.exact.Polynomials;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/**
 * A rational model made polynomial by the change of time dt = D dτ, with D the least common denominator of its rates.
 * The orbits stay the same where D is not zero, and keep their direction where it is positive.
 *
 * @param model the model in the new time; parameters that were {@link Model#fixed} have their values put in
 * @param factor D, with the sign that makes it positive at the start
 */
public record PolynomialForm(Model model, Expr factor) {

    /** Changes the time of a model, or refuses one that is not rational with an {@link InputException}. */
    public static PolynomialForm of(Model model, Monitor monitor) {
        Set<String> free = new LinkedHashSet<>();
        model.parameters().forEach(parameter -> free.add(parameter.name()));
        free.removeAll(model.fixed());
        List<Expr> rates = new ArrayList<>();
        for (Expr rate : model.rates()) {
            Expr formula = PlainValues.throughout(rate.substitute(model.values(free)));
            if (formula.usesTime() || !PolynomialRing.isRational(formula, model.stateNames())) {
                throw new InputException("no change of time makes this model polynomial: the rate of "
                        + model.stateNames().get(rates.size())
                        + (formula.usesTime() ? " depends on time" : " is no quotient of polynomials in the states"));
            }
            rates.add(formula);
        }
        try {
            return Budget.run(ExactSeconds.CHANGE_OF_TIME, monitor, () -> cleared(model, rates));
        } catch (Budget.Exceeded | ArithmeticException failure) {
            throw new InputException("the denominators could not be cleared: " + failure.getMessage());
        }
    }

    private static PolynomialForm cleared(Model model, List<Expr> rates) {
        PolynomialRing ring = PolynomialRing.covering(model.stateNames(), rates);
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        for (Expr rate : rates) {
            Polynomials.factorisation(ring.fraction(rate).denominator())
                    .forEach((factor, power) -> powers.merge(ring.expr(factor), power, Math::max));
        }
        powers.keySet().removeIf(factor -> Collections.disjoint(factor.symbols(), model.stateNames()));
        List<Expr> factors = new ArrayList<>();
        powers.forEach((factor, power) -> factors.add(factor.pow(Rational.of(power))));
        Expr product = Expr.product(factors);
        Expr factor = Formulas.factor(Evaluation.of(product, start(model)) < 0 ? product.negate() : product);
        Model.Builder builder = model.toBuilder();
        for (int i = 0; i < rates.size(); i++) {
            builder.state(model.states()
                    .get(i)
                    .withFormula(Formulas.factor(rates.get(i).times(factor))));
        }
        return new PolynomialForm(builder.build(), factor);
    }

    /** The parameters and the start; a state without a start is in the middle of its range, or else just above 0. */
    private static Map<String, Double> start(Model model) {
        Map<String, Double> values = Evaluation.parameters(model);
        for (Quantity state : model.states()) {
            double otherwise =
                    state.range().map(range -> range.min() + range.width() / 2).orElse(Math.ulp(1.0));
            values.put(
                    state.name(),
                    state.start()
                            .map(start -> Evaluation.of(model.expand(start), values))
                            .orElse(otherwise));
        }
        return values;
    }
}
