package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormCalculator;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;

/**
 * A calculator is asked at every kind of point, and answers or passes. If it is a {@link CoefficientCalculator} too, it
 * is also asked, at every precision, for coefficients that are known in closed form.
 */
public abstract class NormalFormContract extends PluginContract {
    private static final int ORDER = 3;

    @Override
    protected abstract NormalFormCalculator plugin();

    /** The points to try. Add some if the calculator applies at none of these. */
    protected List<Specimen> specimens() {
        return Specimen.all();
    }

    /** The calculator's answer at a point, up to an order. */
    protected final Optional<Result> calculate(Equilibrium point, int order) {
        return plugin().calculate(NormalFormProblem.of(point, order), Monitor.NONE);
    }

    @Test
    void appliesAtSomePoint() {
        assertTrue(
                specimens().stream().anyMatch(point -> calculate(point, ORDER).isPresent())
                        || !forms(Monitor.NONE).isEmpty(),
                "it passes on every point; override specimens() with some that it is made for");
    }

    @Test
    void givesDataAndAReport() {
        specimens().forEach(point -> calculate(point, ORDER).ifPresent(Checks::isWellFormed));
    }

    @Test
    void givesTheKnownCoefficientsOrPasses() {
        for (Precision precision : Precision.values()) {
            new KnownForms(plugin(), precision, Monitor.NONE).check();
        }
    }

    @Test
    void holdsNoState() {
        Checks.holdsNoState(() -> answers(Monitor.NONE));
    }

    @Test
    void isWholeOrCancelled() {
        Checks.isWholeOrCancelled(this::answers);
    }

    private Object answers(Monitor monitor) {
        NormalFormCalculator calculator = plugin();
        List<Optional<Object>> results = specimens().stream()
                .map(point -> calculator.calculate(NormalFormProblem.of(point, ORDER), monitor))
                .map(answer -> answer.map(result -> Checks.comparable(result.data())))
                .toList();
        return List.of(results, forms(monitor));
    }

    private List<NormalForm> forms(Monitor monitor) {
        return Stream.of(Precision.values())
                .flatMap(precision -> new KnownForms(plugin(), precision, monitor).check().stream())
                .toList();
    }
}
