package org.separatrix.classifier.linear.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.api.local.Sign;
import org.separatrix.testkit.ClassifierContract;
import org.separatrix.testkit.Specimen;

class LinearClassifierTest extends ClassifierContract {
    @Override
    protected EquilibriumClassifier plugin() {
        return new LinearClassifier();
    }

    @Test
    void decidesJustTheHyperbolicPoints() {
        for (Specimen point : Specimen.all()) {
            boolean hyperbolic = point.eigenvalues().stream().noneMatch(value -> value.realSign() == Sign.ZERO);
            assertThat(plugin().classify(point, Monitor.NONE)
                            .map(Classification::type)
                            .orElse("passed"))
                    .isEqualTo(hyperbolic ? point.type() : "passed");
        }
    }

    @Test
    void stopsWhenCancelled() {
        assertThrows(
                CancellationException.class,
                () -> plugin().classify(Specimen.all().get(0), () -> true));
    }
}
