package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Model;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.portrayal.Portrait;
import org.separatrix.support.Integrators;

/** On random predator-prey models, the atlas agrees with direct portraits, in any units. */
class RandomModelsTest {
    private static final ParameterBox BOX = Atlases.box(0.5, 6, 0.05, 0.9);
    private static final int POINTS = 12;

    /** A model in which x is counted in units of a, y in units of b, and time runs c times as fast. */
    private static Model model(int seed, String a, String b, String c) {
        Random random = new Random(seed);
        String threshold = seed % 2 == 0 ? "" : "*(u - " + (1 + random.nextInt(3)) + "/10)";
        String intake = "u/(1 + " + (1 + random.nextInt(3)) + "*u/2)";
        String crowding = seed % 4 == 2 ? " - " + (1 + random.nextInt(4)) + "*v/50" : "";
        return Atlases.model("""
                u = %s*x
                v = %s*y
                x' = %s*(u*(1 - u/p)%s - v*%s)/%s
                y' = %s*y*(%d/4*%s - q%s)
                """.formatted(a, b, c, threshold, intake, a, c, 3 + random.nextInt(4), intake, crowding));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aPortraitAgreesWithTheRegionThatHoldsItsPointInAnyUnits(int seed) {
        Model model = model(seed, "1", "1", "1");
        Atlas atlas = Atlases.of(model, BOX, 2, Monitor.NONE);
        Atlas rescaled = Atlases.of(model(seed, "1000", "0.01", "50"), BOX, 2, Monitor.NONE);
        assertEquals(List.of(), atlas.unresolved());
        assertEquals(List.of(), rescaled.unresolved());
        assertEquals(
                atlas.strata().stream().map(Wording::sort).toList(),
                rescaled.strata().stream().map(Wording::sort).toList());
        Random random = new Random(seed);
        Set<String> verdicts = new HashSet<>();
        for (int i = 0; i < POINTS; i++) {
            Sample point = Places.sample(new Coordinate(random.nextDouble(), random.nextDouble()), 1e-6, BOX);
            String direct = Atlases.verdict(
                    Portrait.of(model.with(point.values(BOX)), Atlases.SOLVERS, Integrators.AUTO, Monitor.NONE));
            assertEquals(direct, Atlases.verdictAt(atlas, point.parameters()), point.toString());
            assertEquals(direct, Atlases.verdictAt(rescaled, point.parameters()), point.toString());
            verdicts.add(direct);
        }
        assertTrue(verdicts.size() > 1, "the points all lie in regions of one sort");
    }
}
