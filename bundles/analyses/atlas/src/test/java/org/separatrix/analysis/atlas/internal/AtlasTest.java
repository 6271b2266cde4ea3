package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.orbits.Cycle;

class AtlasTest {
    private static final String ENRICHMENT = "x' = x*(1 - x/p) - x*y/(1 + x)\ny' = x*y/(1 + x) - q*y";

    private static List<String> sorts(Atlas atlas) {
        return atlas.strata().stream()
                .filter(stratum -> stratum.dimension() < 2)
                .map(Wording::sort)
                .toList();
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map.entrySet().stream()
                    .collect(Collectors.toMap(
                            entry -> String.valueOf(entry.getKey()), entry -> plain(entry.getValue()))));
        } else if (value instanceof List<?> list) {
            return list.stream().map(AtlasTest::plain).toList();
        }
        return value instanceof double[] numbers ? Arrays.toString(numbers) : String.valueOf(value);
    }

    /** r' = r (p + q r² - r⁴) has its Bautin point at the origin, and its fold of cycles on 4p + q² = 0. */
    @Test
    void theNormalFormOfBautin() {
        Atlas atlas = Atlases.of(
                "s = x^2 + y^2\ng = p + q*s - s^2\nx' = g*x - y\ny' = g*y + x\nstate x in -2..2\nstate y in -2..2",
                Atlases.box(-0.5, 0.4, -0.7, 1));
        assertEquals(List.of(), atlas.unresolved());
        assertEquals(
                Set.of("Hopf, supercritical", "Hopf, subcritical", "fold of cycles", "Bautin point"),
                Set.copyOf(sorts(atlas)));
        assertArrayEquals(
                new double[] {0, 0},
                atlas.strata(Stratum.Corner.class).get(0).behaviour().sample().parameters(),
                1e-9);
        for (double[] point :
                atlas.curves().found().curves(CurveKind.CYCLE_FOLD).get(0).points()) {
            assertEquals(0, 4 * point[0] + point[1] * point[1], 1e-6);
        }
        assertTrue(Atlases.verdictAt(atlas, -0.1, 0.9).contains("[STABLE, UNSTABLE]"));
        assertEquals(
                "stable-weak-focus",
                atlas.strata(Stratum.Corner.class)
                        .get(0)
                        .behaviour()
                        .points()
                        .get(0)
                        .type());
        Behaviour fold = atlas.strata(Stratum.Border.class).stream()
                .filter(border -> border.piece().kinds().contains(CurveKind.CYCLE_FOLD))
                .findFirst()
                .orElseThrow()
                .behaviour();
        assertEquals(
                List.of(Stability.SEMISTABLE),
                fold.cycles().stream().map(Cycle::stability).toList());
        assertEquals(Math.sqrt(fold.sample().q() / 2), fold.cycles().get(0).max()[0], 1e-3);
    }

    /** The Hopf curve p = -q² touches the fold p = 0 at the origin, where l1 has a pole and no zero. */
    @Test
    void theNormalFormOfZeroHopf() {
        Atlas atlas = Atlases.of(
                "x' = p + x^2 + y^2 + z^2\ny' = (q + x)*y - z\nz' = y + (q + x)*z\n"
                        + "state x in -2..2\nstate y in -2..2\nstate z in -2..2",
                Atlases.box(-0.3, 0.2, -0.3, 0.25));
        assertEquals(
                List.of("zero-Hopf point"),
                sorts(atlas).stream().filter(sort -> sort.endsWith("point")).toList());
    }

    /** x' = p + q tanh x - x has its cusp at (0, 1). */
    @Test
    void aModelWithoutAlgebraKeepsItsDoubleEquilibriumOnTheFold() {
        Atlas atlas = Atlases.of("x' = p + q*tanh(x) - x\nstate x in -5..5", Atlases.box(-1, 1.1, 0.2, 2));
        assertEquals(List.of("fold", "fold", "cusp point"), sorts(atlas));
        assertArrayEquals(
                new double[] {0, 1},
                atlas.strata(Stratum.Corner.class).get(0).behaviour().sample().parameters(),
                1e-7);
        for (Stratum.Border fold : atlas.strata(Stratum.Border.class)) {
            assertEquals(
                    Set.of(Sign.ZERO, Sign.NEGATIVE),
                    fold.behaviour().points().stream()
                            .map(point -> point.eigenvalues().get(0).realSign())
                            .collect(Collectors.toSet()));
            assertEquals(2, fold.behaviour().points().size());
        }
    }

    /** With S + I = 1, the disease persists where p > q. */
    @Test
    void aConservedTotalIsTakenOut() {
        Atlas atlas = Atlases.of(
                "S' = q*I - p*S*I\nI' = p*S*I - q*I\nstate S = 0.9\nstate I = 0.1", Atlases.box(0.1, 2, 0.2, 1));
        assertEquals(List.of("transcritical"), sorts(atlas));
        assertEquals(
                List.of("S alone", "steady coexistence"),
                atlas.strata(Stratum.Region.class).stream()
                        .map(region -> region.behaviour().regime())
                        .toList());
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        ParameterBox box = Atlases.box(0.2, 8, 0.2, 0.95);
        Model model = Atlases.model(ENRICHMENT);
        assertEquals(
                plain(AtlasData.of(Atlases.of(model, box, 1, Monitor.NONE))),
                plain(AtlasData.of(Atlases.of(model, box, 3, Monitor.NONE))));
    }

    /** The Hopf curve is p = (1 + q)/(1 - q). */
    @Test
    void aLogarithmicAxisKeepsTheCurvesAndIsDrawnSo() {
        ParameterBox box = new ParameterBox(
                new ParameterBox.Side("p", Range.of(0.01, 10), true),
                new ParameterBox.Side("q", Range.of(0.3, 0.9), false));
        Atlas atlas = Atlases.of(ENRICHMENT, box);
        assertTrue(Atlases.verdictAt(atlas, 3.001, 0.5).contains("cycle"));
        assertFalse(Atlases.verdictAt(atlas, 2.999, 0.5).contains("cycle"));
        assertTrue(new AtlasFigure(atlas).figure().x().logarithmic());
    }

    @Test
    void aThinRegionGetsAnInsetWithItsNumber() {
        Atlas atlas = Atlases.of("x' = x*((p - q)*(q + 0.0001 - p) - x)", Atlases.box(0, 1, 0.1, 0.9));
        Stratum.Region thin = atlas.strata(Stratum.Region.class).stream()
                .filter(region -> region.behaviour().regime().equals("steady state"))
                .findFirst()
                .orElseThrow();
        List<Figure> insets = new AtlasFigure(atlas).figure().insets();
        assertEquals(1, insets.size());
        assertTrue(insets.get(0).marks().stream()
                .anyMatch(mark ->
                        mark instanceof Mark.Label label && label.style().key().equals(thin.key())));
    }

    @Test
    void aTimeLimitGivesAPartialAtlasThatSaysSo() {
        Monitor late = new Monitor() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public boolean isOutOfTime() {
                return true;
            }
        };
        Atlas atlas = Atlases.of(Atlases.model(ENRICHMENT), Atlases.box(0.2, 8, 0.2, 0.95), 1, late);
        assertTrue(atlas.partial());
        assertFalse(atlas.unresolved().isEmpty());
        assertEquals(
                1,
                atlas.strata(Stratum.Region.class).stream()
                        .mapToDouble(region -> region.face().polygon().getArea())
                        .sum(),
                1e-6);
    }
}
