package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What the README's {@code atlas bazykin} must hold. Points are (alpha, delta). */
record BazykinAtlas(JsonNode atlas) {
    void assertRight() {
        assertThat(atlas.get("unresolved")).isEmpty();
        assertThat(atlas.get("partial").asBoolean()).isFalse();
        assertStrata();
        assertRegions();
        assertGlobalCurves();
        assertSpecialPoints();
    }

    private void assertStrata() {
        assertThat(all(atlas.get("strata"))
                        .collect(Collectors.groupingBy(
                                stratum -> stratum.get("dimension").asInt(), Collectors.counting())))
                .isEqualTo(Map.of(2, 26L, 1, 46L, 0, 21L));
        assertThat(atlas.get("curves").findValuesAsText("kind"))
                .containsOnly(
                        "fold",
                        "transcritical",
                        "hopf",
                        "node-focus",
                        "neutral-saddle",
                        "cycle-fold",
                        "homoclinic",
                        "snic");
    }

    /** The feasible equilibria beside the two saddles on the axis, the cycles, and the outcomes. */
    private void assertRegions() {
        assertRegion(0.1, 0.3, "stable-focus", "", "equilibrium");
        assertRegion(0.8, 0.2, "stable-node", "", "equilibrium");
        assertRegion(0.3, 0.1, "unstable-focus", "stable", "cycle");
        assertRegion(0.6, 0.02, "unstable-focus", "stable", "cycle");
        assertRegion(0.3, 0.35, "saddle stable-focus stable-node", "", "equilibrium equilibrium");
        assertRegion(0.6, 0.06, "saddle stable-focus unstable-focus", "", "equilibrium");
        // The two sides of a homoclinic curve.
        assertRegion(0.4, 0.208, "saddle stable-node unstable-focus", "stable", "cycle equilibrium");
        assertRegion(0.4, 0.18, "saddle stable-node unstable-focus", "", "equilibrium");
        // Between the Hopf curve at delta = 0.00123875 and the fold of cycles at 0.00124116.
        assertRegion(0.95, 0.00124, "stable-focus", "stable unstable", "cycle equilibrium");
        // Past alpha = 1 - eps no amount of prey feeds the predator.
        assertThat(regionAt(0.995, 0.2).get("outcomes").findValues("survivors"))
                .singleElement()
                .hasToString("[\"x\"]");
    }

    private void assertRegion(double alpha, double delta, String equilibria, String cycles, String outcomes) {
        JsonNode region = regionAt(alpha, delta);
        Stream<JsonNode> feasible = all(region.get("equilibria"))
                .filter(point -> point.get("feasible").asBoolean());
        assertThat(List.of(
                        words(feasible, "type"),
                        words(all(region.get("cycles")), "stability"),
                        words(all(region.get("outcomes")), "kind")))
                .as("the region at %s, %s", alpha, delta)
                .containsExactly("saddle saddle " + equilibria, cycles, outcomes);
    }

    private void assertGlobalCurves() {
        // From AUTO-07p.
        assertPasses("homoclinic", 0.42, 0.197510765750584, 1e-6);
        assertPasses("homoclinic", 0.38, 0.180550520339336, 1e-5);
        assertPasses("homoclinic", 0.38, 0.149686928289917, 1e-5);
        assertPasses("cycle-fold", 0.95, 0.00124115822854143, 1e-7);
        // The small loop and the large one near the cusp: bisection on where SciPy's DOP853 takes the saddle's
        // separatrix.
        assertPasses("homoclinic", 0.88, 0.0048521894, 1e-7);
        assertPasses("homoclinic", 0.87, 0.005475161, 1e-7);
    }

    private void assertSpecialPoints() {
        List<JsonNode> points = all(atlas.get("points"))
                .filter(point -> !point.get("kind").asText().equals("crossing"))
                .toList();
        assertThat(points)
                .map(point -> point.get("kind").asText())
                .containsExactly("bogdanov-takens", "bogdanov-takens", "cusp", "bautin");
        double[][] expected = {
            {0.4536243277781295, 0.1751275929502174},
            {0.8607044593098513, 0.006058794394012899},
            {0.901232691938992, 0.003568419361272271},
            {0.9566231980352828, 0.0009504482477532499}
        };
        for (int i = 0; i < expected.length; i++) {
            assertThat(points.get(i).at("/parameters/alpha").asDouble()).isCloseTo(expected[i][0], within(1e-9));
            assertThat(points.get(i).at("/parameters/delta").asDouble()).isCloseTo(expected[i][1], within(1e-9));
        }
    }

    private JsonNode regionAt(double alpha, double delta) {
        List<JsonNode> regions = all(atlas.get("strata"))
                .filter(stratum -> {
                    Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
                    for (JsonNode ring : stratum.path("outline")) {
                        outline.moveTo(
                                ring.at("/0/0").asDouble(), ring.at("/0/1").asDouble());
                        ring.forEach(point -> outline.lineTo(
                                point.get(0).asDouble(), point.get(1).asDouble()));
                    }
                    return outline.contains(alpha, delta);
                })
                .toList();
        assertThat(regions).as("the regions at %s, %s", alpha, delta).hasSize(1);
        return regions.get(0);
    }

    /** Chords stray further than these curves lie apart, so a cubic through four computed points stands in for the curve. */
    private void assertPasses(String kind, double alpha, double delta, double tolerance) {
        double least = Double.POSITIVE_INFINITY;
        for (JsonNode curve : atlas.get("curves")) {
            JsonNode points = curve.get("points");
            for (int i = 1; i < points.size() && curve.get("kind").asText().equals(kind); i++) {
                if (alpha(points, i - 1) < alpha != alpha(points, i) < alpha) {
                    least = Math.min(
                            least,
                            Math.abs(cubic(points, Math.max(0, Math.min(i - 2, points.size() - 4)), alpha) - delta));
                }
            }
        }
        assertThat(least)
                .as("the miss of the %s curve at %s, %s", kind, alpha, delta)
                .isLessThan(tolerance);
    }

    private static double cubic(JsonNode points, int first, double alpha) {
        int end = Math.min(first + 4, points.size());
        double sum = 0;
        for (int i = first; i < end; i++) {
            double term = points.get(i).get(1).asDouble();
            for (int j = first; j < end; j++) {
                term *= j == i ? 1 : (alpha - alpha(points, j)) / (alpha(points, i) - alpha(points, j));
            }
            sum += term;
        }
        return sum;
    }

    private static double alpha(JsonNode points, int index) {
        return points.get(index).get(0).asDouble();
    }

    private static String words(Stream<JsonNode> entries, String field) {
        return entries.map(entry -> entry.get(field).asText()).sorted().collect(Collectors.joining(" "));
    }

    private static Stream<JsonNode> all(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }
}
