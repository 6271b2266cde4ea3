package org.separatrix.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.hipparchus.util.MathArrays;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.language.Decoding;
import org.separatrix.language.FormulaParser;
import org.separatrix.language.ModelParser;

/** A bundled model under test. Its assertions are identities in the parameters that have not been given a value. */
record Bundled(Model model, Map<String, Expr> values) {
    /** Reads the model, and checks that it has all that users are promised of a bundled one. */
    static Bundled model(String id) {
        String file = id + ".model";
        try (InputStream in = Bundled.class.getResourceAsStream("/" + file)) {
            Model model = ModelParser.parse(file, Decoding.text(file, in.readAllBytes()));
            assertThat(model.title()).isNotEqualTo(id);
            assertThat(model.source()).isNotEmpty();
            assertThat(model.vary()).hasSize(2);
            assertThat(model.notes()).isEmpty();
            model.states()
                    .forEach(state ->
                            checkDescribed(state, state.start().orElseThrow().substitute(model.values(Set.of()))));
            model.parameters().forEach(parameter -> checkDescribed(parameter, parameter.formula()));
            return new Bundled(model, Map.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void checkDescribed(Quantity quantity, Expr value) {
        assertThat(quantity.label()).as("the label of %s", quantity).isNotEmpty();
        assertThat(Evaluation.of(value))
                .isBetween(
                        quantity.range().orElseThrow().min(),
                        quantity.range().orElseThrow().max());
    }

    Bundled with(String name, String formula) {
        Map<String, Expr> more = new HashMap<>(values);
        more.put(name, read(formula));
        return new Bundled(model, more);
    }

    Bundled atDefaults() {
        Map<String, Expr> all = new HashMap<>(model.values(Set.of()));
        all.putAll(values);
        return new Bundled(model, all);
    }

    /** Asserts that the point is an equilibrium, and gives the model at it. */
    Bundled equilibrium(String... point) {
        Bundled there = this;
        for (int i = 0; i < point.length; i++) {
            there = there.with(model.stateNames().get(i), point[i]);
        }
        for (Expr rate : model.rates()) {
            there.assertEqual(rate, "0");
        }
        return there;
    }

    Bundled hasTrace(String expected) {
        List<Expr> diagonal = new ArrayList<>();
        for (int i = 0; i < model.rates().size(); i++) {
            diagonal.add(jacobian().get(i).get(i));
        }
        return assertEqual(Expr.sum(diagonal), expected);
    }

    Bundled hasDeterminant(String expected) {
        return assertEqual(determinant(jacobian()), expected);
    }

    /** Compares the characteristic polynomial with the one that has these roots. */
    Bundled hasEigenvalues(String... expected) {
        List<List<Expr>> shifted = new ArrayList<>();
        for (List<Expr> row : jacobian()) {
            List<Expr> copy = new ArrayList<>(row);
            copy.set(shifted.size(), row.get(shifted.size()).minus(Expr.symbol("root")));
            shifted.add(copy);
        }
        return assertEqual(determinant(shifted), "(" + String.join(" - root)*(", expected) + " - root)");
    }

    void conserves(String function) {
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < model.rates().size(); i++) {
            terms.add(Derivatives.of(read(function), model.stateNames().get(i))
                    .times(model.rates().get(i)));
        }
        assertEqual(Expr.sum(terms), "0");
    }

    /** A formula at the default values, with a value for one more name. */
    double value(String formula, String name, double value) {
        return Evaluation.of(atDefaults().read(formula), Map.of(name, value));
    }

    /** How far apart two trajectories are at a time, the first from the model's start and the second a gap away. */
    double separation(double gap, double time) {
        double[] start = model.states().stream()
                .mapToDouble(state -> Evaluation.of(state.start().orElseThrow()))
                .toArray();
        double[] beside = start.clone();
        beside[0] += gap;
        return MathArrays.distance(flow(start, time), flow(beside, time));
    }

    private double[] flow(double[] start, double time) {
        List<Expr> rates =
                model.rates().stream().map(rate -> rate.substitute(values)).toList();
        List<String> names = model.stateNames();
        OrdinaryDifferentialEquation equation = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return start.length;
            }

            @Override
            public double[] computeDerivatives(double t, double[] state) {
                Map<String, Double> point = new HashMap<>();
                for (int i = 0; i < state.length; i++) {
                    point.put(names.get(i), state[i]);
                }
                return rates.stream()
                        .mapToDouble(rate -> Evaluation.of(rate, point))
                        .toArray();
            }
        };
        return new ClassicalRungeKuttaIntegrator(0.2)
                .integrate(equation, new ODEState(0, start), time)
                .getPrimaryState();
    }

    private List<List<Expr>> jacobian() {
        return Derivatives.jacobian(model.rates(), model.stateNames());
    }

    private static Expr determinant(List<List<Expr>> matrix) {
        if (matrix.size() == 1) {
            return matrix.get(0).get(0);
        }
        List<Expr> terms = new ArrayList<>();
        for (int row = 0; row < matrix.size(); row++) {
            List<List<Expr>> minor = new ArrayList<>(matrix);
            minor.remove(row);
            minor.replaceAll(entries -> entries.subList(1, entries.size()));
            Expr term = matrix.get(row).get(0).times(determinant(minor));
            terms.add(row % 2 == 0 ? term : term.negate());
        }
        return Expr.sum(terms);
    }

    private Expr read(String formula) {
        return model.expand(FormulaParser.parse(formula)).substitute(values);
    }

    private Bundled assertEqual(Expr actual, String expected) {
        Expr here = actual.substitute(values);
        assertThat(Formulas.isZero(here.minus(read(expected))))
                .withFailMessage(() -> "expected " + expected + " but found " + Formulas.simplify(here))
                .isTrue();
        return this;
    }
}
