package org.separatrix.bifurcation.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.language.ModelParser;
import org.separatrix.support.Bundled;
import org.separatrix.support.Integrators;

/** Diagrams in the parameter p of models written on one line, with semicolons between their statements. */
public final class Diagrams {
    /** The bundled solvers. */
    public static final Solvers SOLVERS = Bundled.solvers();

    static final Effort CONNECTED = new Effort(20, 1, 0, 1);
    static final Effort THOROUGH = new Effort(20, 1, 4, 1);

    private Diagrams() {}

    static ParameterLine line(String model, double low, double high, boolean all) {
        Conservation conservation =
                Conservation.of(ModelParser.parse("m", model.replace(';', '\n') + "\nparam p = 1"), Set.of("p"));
        ParameterBox.Side side = new ParameterBox.Side("p", Range.of(low, high), false);
        return ParameterLine.of(
                ContinuationSpace.of(
                        new ContinuationField(conservation, List.of("p")), List.of(side), all, Monitor.NONE),
                0,
                new double[1]);
    }

    static Diagram of(String model, double low, double high, Effort effort) {
        return Diagram.along(line(model, low, high, false), effort, SOLVERS, Integrators.AUTO, Monitor.NONE);
    }

    static double[] values(Diagram diagram, String kind) {
        return diagram.points().stream()
                .filter(point -> point.id().equals(kind))
                .mapToDouble(Bifurcation::value)
                .toArray();
    }

    /** The one point of a kind lies within its error of the true value, and that error is small enough to be of use. */
    static void assertError(Diagram diagram, String kind, double exact, double largest) {
        assertThat(diagram.points())
                .filteredOn(point -> point.id().equals(kind))
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.error()).isBetween(Math.abs(point.value() - exact), largest);
                });
    }

    /** The diagram has exactly these points of a kind, each to 1e-9. */
    static void assertPoints(Diagram diagram, String kind, double... expected) {
        assertThat(values(diagram, kind)).as(kind).containsExactly(expected, within(1e-9));
    }
}
