package org.separatrix.analysis.atlas.internal.cutting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.separatrix.analysis.atlas.internal.Sketches.cut;
import static org.separatrix.analysis.atlas.internal.Sketches.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.SpecialPoint;

class CuttingTest {
    private static void assertStrata(int regions, int pieces, int vertices, Cutting cutting) {
        assertEquals(
                List.of(regions, pieces, vertices),
                List.of(
                        cutting.regions().size(),
                        cutting.pieces().size(),
                        cutting.vertices().size()));
        assertEquals(
                1,
                cutting.regions().stream()
                        .mapToDouble(face -> face.polygon().getArea())
                        .sum(),
                1e-6);
    }

    @Test
    void aCrossingIsLocatedFarBetterThanTheChordsLie() {
        Cutting cutting = cut(
                List.of(), graph(CurveKind.FOLD, -0.1, 1.1, 61, p -> p * p), graph(CurveKind.HOPF, 0, 1, 7, p -> 0.5));
        assertStrata(4, 4, 1, cutting);
        assertEquals(Math.sqrt(0.5), cutting.vertices().get(0).at().x, 1e-7);
    }

    @Test
    void threeCurvesTangentAtABogdanovTakensPointMakeNoSlivers() {
        SpecialPoint point = SpecialPoint.of(SpecialPoint.Kind.BOGDANOV_TAKENS, new double[] {0.5, 0.5}, new double[0]);
        Cutting cutting = cut(
                List.of(point),
                graph(CurveKind.FOLD, 0, 1, 83, p -> 0.5 + Math.pow(p - 0.5, 2)),
                graph(CurveKind.HOPF, 0.5, 1, 31, p -> 0.5 + 0.5 * Math.pow(p - 0.5, 2)),
                graph(CurveKind.HOMOCLINIC, 0.501, 1, 23, p -> 0.5 + 0.49 * Math.pow(p - 0.5, 2)));
        assertStrata(4, 4, 1, cutting);
        assertEquals(
                SpecialPoint.Kind.BOGDANOV_TAKENS, cutting.vertices().get(0).kind());
        assertEquals(List.of(), cutting.doubts());
    }

    @Test
    void aCurveFoundInTwoPartsIsOnePiece() {
        assertStrata(
                2,
                1,
                0,
                cut(List.of(), graph(CurveKind.HOPF, 0.4, 0, 9, p -> 0.3), graph(CurveKind.HOPF, 0.4, 1, 9, p -> 0.3)));
    }

    @Test
    void aCurveThatMirrorImagesShareCutsOnce() {
        BifurcationCurve there = graph(CurveKind.HOPF, 0, 1, 41, p -> 0.2 + p * p / 2);
        BifurcationCurve again = graph(CurveKind.HOPF, 1, 0.3, 23, p -> 0.2 + p * p / 2);
        List<double[]> retraced = new ArrayList<>(there.points());
        retraced.addAll(again.points().subList(1, again.points().size()));
        for (Cutting cutting : List.of(
                cut(List.of(), again, there),
                cut(List.of(), BifurcationCurve.of(CurveKind.HOPF, retraced, List.of())))) {
            assertStrata(2, 1, 0, cutting);
            assertEquals(List.of(), cutting.doubts());
        }
    }

    @Test
    void twoCurvesOfOneKindThatRunCloseStillPartARegion() {
        assertStrata(
                3,
                2,
                0,
                cut(
                        List.of(),
                        graph(CurveKind.FOLD, 0, 1, 41, p -> 0.2 + p * p / 2),
                        graph(CurveKind.FOLD, 0, 1, 37, p -> 0.20001 + p * p / 2)));
    }

    @Test
    void aClosedCurveMakesAHole() {
        List<double[]> ring = IntStream.rangeClosed(0, 100)
                .mapToObj(i ->
                        new double[] {0.5 + 0.2 * Math.cos(i * Math.PI / 50), 0.5 + 0.2 * Math.sin(i * Math.PI / 50)})
                .toList();
        Cutting cutting = cut(List.of(), BifurcationCurve.of(CurveKind.HOPF, ring, List.of()));
        assertStrata(2, 1, 0, cutting);
        assertEquals(
                1,
                cutting.regions().stream()
                        .mapToInt(face -> face.polygon().getNumInteriorRing())
                        .sum());
    }

    @Test
    void aCurveThatStopsShortIsADoubt() {
        Cutting cutting = cut(List.of(), graph(CurveKind.HOMOCLINIC, 0, 0.6, 9, p -> 0.3));
        assertStrata(1, 1, 0, cutting);
        assertEquals(1, cutting.doubts().size());
        assertArrayEquals(new double[] {0.6, 0.3}, cutting.doubts().get(0).parameters(), 1e-12);
    }

    @Test
    void aFoldOfCyclesBecomesOneWithTheLoopsThatItHugs() {
        Cutting cutting = cut(
                List.of(),
                graph(CurveKind.HOMOCLINIC, 0, 1, 23, p -> 0.3 + p * p / 9),
                graph(CurveKind.CYCLE_FOLD, 0.2, 1, 90, p -> 0.3 + p * p / 9 + Math.exp(-1 / (p - 0.199))));
        assertStrata(3, 4, 2, cutting);
        assertEquals(
                1,
                cutting.pieces().stream()
                        .filter(piece -> piece.kinds().equals(List.of(CurveKind.HOMOCLINIC, CurveKind.CYCLE_FOLD)))
                        .count());
        assertEquals(List.of(), cutting.doubts());
    }

    @Test
    void aStretchOfAFoldBecomesASnic() {
        Cutting cutting =
                cut(List.of(), graph(CurveKind.FOLD, 0, 1, 20, p -> 0.3), graph(CurveKind.SNIC, 0.42, 1, 7, p -> 0.3));
        assertStrata(2, 2, 1, cutting);
        assertEquals(
                Set.of(List.of(CurveKind.FOLD), List.of(CurveKind.SNIC)),
                cutting.pieces().stream().map(Piece::kinds).collect(Collectors.toSet()));
    }
}
