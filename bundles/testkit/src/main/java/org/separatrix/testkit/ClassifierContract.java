package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.Sign;

/** A classifier may pass on any point, and may coin types of its own, but is never wrong. */
public abstract class ClassifierContract extends PluginContract {
    @Override
    protected abstract EquilibriumClassifier plugin();

    /** The points to try. Add some if the classifier decides none of these. */
    protected List<Specimen> specimens() {
        return Specimen.all();
    }

    /** The calculators behind {@link Equilibrium#coefficients} of each point. Name some if the classifier asks them. */
    protected List<NormalFormCalculator> installedCalculators() {
        return List.of();
    }

    @Test
    void decidesSomePoint() {
        assertTrue(
                specimens().stream().anyMatch(point -> classify(point).isPresent()),
                "it passes on every point; override specimens() with some that it is made for");
    }

    @Test
    void neverGivesAWrongType() {
        List<String> known = specimens().stream().map(Specimen::type).toList();
        for (Specimen point : specimens()) {
            String type = classify(point).map(Classification::type).orElse(point.type());
            if (type.equals("nonhyperbolic")) {
                assertTrue(
                        point.eigenvalues().stream().anyMatch(value -> value.realSign() == Sign.ZERO),
                        point + " is hyperbolic");
            } else if (known.contains(type)) {
                assertEquals(point.type(), type, point.toString());
            } else {
                assertEquals(
                        point.type().startsWith("stable-"),
                        type.startsWith("stable-"),
                        "whether the type of " + point + " begins with 'stable-'");
            }
        }
    }

    @Test
    void givesItsReason() {
        for (Specimen point : specimens()) {
            classify(point).ifPresent(verdict -> {
                assertTrue(verdict.type().matches(NAME), verdict.type() + " is not lower-case words and hyphens");
                assertFalse(verdict.reason().isBlank(), "no reason for " + point);
            });
        }
    }

    @Test
    void holdsNoState() {
        Checks.holdsNoState(() -> verdicts(Monitor.NONE));
    }

    @Test
    void isWholeOrCancelled() {
        Checks.isWholeOrCancelled(this::verdicts);
    }

    private Optional<Classification> classify(Specimen point) {
        return plugin().classify(hosted(point), Monitor.NONE);
    }

    private Equilibrium hosted(Specimen point) {
        List<NormalFormCalculator> calculators = installedCalculators();
        return calculators.isEmpty() ? point : point.with(CoefficientCalculator.firstOf(calculators));
    }

    private Object verdicts(Monitor monitor) {
        EquilibriumClassifier classifier = plugin();
        return specimens().stream()
                .map(point -> classifier.classify(hosted(point), monitor))
                .map(verdict -> verdict.map(found -> List.of(found.type(), Checks.comparable(found.details()))))
                .toList();
    }
}
