package org.separatrix.dynamics.attractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.EquilibriumClassifier;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.RestPoint;

class CoinedNamesTest {
    private static final String SIGNED = "; state x in -2..2; state y in -2..2";
    private static final String FLAT_SINK = "x' = -x^3; y' = -y^3" + SIGNED;

    /** Comes first, and has one name for every equilibrium. */
    private record Coiner(String name) implements EquilibriumClassifier {
        @Override
        public String id() {
            return "coiner";
        }

        @Override
        public String title() {
            return "One name for all";
        }

        @Override
        public int rank() {
            return 200;
        }

        @Override
        public Optional<Classification> classify(Equilibrium equilibrium, Monitor monitor) {
            return Optional.of(Classification.of(name, "It is called so."));
        }
    }

    private static List<Object> findings(AttractorSet found) {
        return List.of(
                found.space().points().stream().map(RestPoint::kind).toList(),
                found.cycles().stream().map(Cycle::toString).toList(),
                found.separatrices().stream()
                        .map(each -> List.of(
                                each.branch().equilibrium(), each.branch().time(), each.limitSet()))
                        .toList(),
                found.outcomes(),
                found.auditedDoubts());
    }

    /** In polar coordinates r' = r g, so the sign of g tells the kind of the origin, and its zeros are the cycles. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -s          | zero-hopf         | STABLE_WEAK_FOCUS   | 0
            -s          | unstable-swirl    | STABLE_WEAK_FOCUS   | 0
            -s^2        | near-center       | STABLE_WEAK_FOCUS   | 0
            s*(1 - s)   | saddle-node       | UNSTABLE_WEAK_FOCUS | 1
            s*(1 - s)   | stable-swirl      | UNSTABLE_WEAK_FOCUS | 1
            1 - s       | weak-saddle-thing | UNSTABLE_FOCUS      | 1
            (s - 1)/100 | center            | STABLE_FOCUS        | 1
            """)
    void aFocusKeepsItsCycles(String g, String name, EquilibriumKind kind, int cycles) {
        String model = "s = x^2 + y^2; g = " + g + "; x' = x*g - y; y' = y*g + x" + SIGNED;
        AttractorSet coined = Searches.attractors(model, new Coiner(name));
        assertThat(coined.space().point(0).type().name()).isEqualTo(name);
        assertThat(coined.space().point(0).kind()).isEqualTo(kind);
        assertThat(coined.cycles()).hasSize(cycles);
        assertThat(findings(coined)).isEqualTo(findings(Searches.attractors(model)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x' = x; y' = -y           | weak-pass   | SADDLE           | 4
            x' = x; y' = -y           | stable-node | SADDLE           | 4
            x' = x^2; y' = -y         | fold        | SADDLE_NODE      | 3
            x' = x^3; y' = -y         | pitchfork   | WEAK_SADDLE      | 4
            x' = -x^3; y' = -y        | pitchfork   | STABLE_WEAK_NODE | 0
            x' = y; y' = x^2 + x*y    | cusp        | BOGDANOV_TAKENS  | 2
            x' = y; y' = -x - x^3     | vortex      | CENTER           | 0
            """)
    void otherPointsKeepTheirSeparatrices(String rates, String name, EquilibriumKind kind, int separatrices) {
        AttractorSet coined = Searches.attractors(rates + SIGNED, new Coiner(name));
        assertThat(coined.space().point(0).kind()).isEqualTo(kind);
        assertThat(coined.separatrices()).hasSize(separatrices);
        assertThat(findings(coined)).isEqualTo(findings(Searches.attractors(rates + SIGNED)));
    }

    @Test
    void aNameThatNoCoefficientExplainsIsADoubt() {
        AttractorSet coined = Searches.attractors(FLAT_SINK, new Coiner("flat-sink"));
        assertThat(coined.space().point(0).critical()).isEqualTo(2);
        assertThat(coined.doubts()).singleElement().asString().contains("E1, of the type flat-sink");
    }

    @Test
    void thePrefixStableMakesAnOutcome() {
        AttractorSet coined = Searches.attractors(FLAT_SINK, new Coiner("stable-flat"));
        assertThat(coined.space().point(0).attracts(1)).isTrue();
        assertThat(Searches.outcomes(coined)).containsExactly("equilibrium[]");
        assertThat(coined.doubts()).noneMatch(doubt -> doubt.contains("stable-flat"));
    }
}
