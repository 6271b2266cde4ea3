package org.separatrix.analysis.atlas.internal.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.separatrix.analysis.atlas.internal.Sketches.cut;
import static org.separatrix.analysis.atlas.internal.Sketches.graph;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.bifurcation.plane.CurveKind;

class SelfCheckTest {
    private static List<Discrepancy> check(Cutting cutting, ToDoubleFunction<Coordinate> cycles) {
        return new SelfCheck(
                        at -> Optional.of(new Tally(
                                List.of(), Collections.nCopies((int) cycles.applyAsDouble(at), "stable"), List.of())),
                        true,
                        2)
                .run(cutting, piece -> Optional.empty());
    }

    @Test
    void aCompletePicturePasses() {
        Cutting cutting = cut(List.of(), graph(CurveKind.HOPF, 0, 1, 9, p -> 0.3));
        assertEquals(List.of(), check(cutting, at -> at.y < 0.3 ? 1 : 0));
    }

    @Test
    void aMissedIslandIsBracketed() {
        Coordinate centre = new Coordinate(0.8, 0.3);
        List<Discrepancy> found = check(cut(List.of()), at -> at.distance(centre) < 0.13 ? 1 : 0);
        assertEquals(1, found.size());
        assertEquals(0.13, found.get(0).place().distance(centre), 5e-4);
        assertEquals("cycles (none against stable)", found.get(0).subject());
    }

    @Test
    void aCurveThatHugsAHopfCurveIsFoundFromTheNeighbours() {
        Cutting cutting = cut(List.of(), graph(CurveKind.HOPF, 0, 1, 9, p -> 0.3));
        List<Discrepancy> found = check(cutting, at -> at.y > 0.3 && at.y < 0.3005 ? 1 : 0);
        assertEquals(1, found.size());
        assertEquals(0.3005, found.get(0).place().y, 3e-4);
    }

    @Test
    void aSubcriticalHopfCurveDoesNotAccountForAStableCycle() {
        Cutting cutting = cut(List.of(), graph(CurveKind.HOPF, 0, 1, 9, p -> 0.3));
        SelfCheck check = new SelfCheck(
                at -> Optional.of(new Tally(List.of(), at.y < 0.3 ? List.of("stable") : List.of(), List.of())),
                true,
                1);
        assertEquals(List.of(), check.run(cutting, piece -> Optional.of("stable")));
        assertEquals(1, check.run(cutting, piece -> Optional.of("unstable")).size());
    }

    @Test
    void beyondThePlaneASupercriticalHopfCurveMustHaveItsCycle() {
        Cutting cutting = cut(List.of(), graph(CurveKind.HOPF, 0, 1, 9, p -> 0.3));
        SelfCheck check = new SelfCheck(at -> Optional.of(new Tally(List.of(), List.of(), List.of())), false, 1);
        assertEquals(List.of(), check.run(cutting, piece -> Optional.of("unstable")));
        assertEquals(
                List.of(Optional.of(CurveKind.HOPF)),
                check.run(cutting, piece -> Optional.of("stable")).stream()
                        .map(Discrepancy::across)
                        .toList());
    }

    @Test
    void chaosIsReportedAndNotPursued() {
        AtomicInteger tallies = new AtomicInteger();
        SelfCheck check = new SelfCheck(
                at -> Optional.of(new Tally(List.of(), List.of(), List.of("chaos " + tallies.incrementAndGet()))),
                false,
                1);
        List<Discrepancy> found = check.run(cut(List.of()), piece -> Optional.empty());
        assertEquals(1, tallies.get());
        assertTrue(found.get(0).reason().startsWith("There is chaos here."));
    }

    @Test
    void aFoldThatEndsACycleIsQuestioned() {
        Cutting cutting = cut(List.of(), graph(CurveKind.FOLD, 0, 1, 9, p -> 0.3));
        List<Discrepancy> found = check(cutting, at -> at.y < 0.3 ? 1 : 0);
        assertEquals(
                List.of(Optional.of(CurveKind.FOLD)),
                found.stream().map(Discrepancy::across).toList());
    }
}
