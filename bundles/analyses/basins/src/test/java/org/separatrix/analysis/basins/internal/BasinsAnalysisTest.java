package org.separatrix.analysis.basins.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.support.Bundled;
import org.separatrix.support.Models;

class BasinsAnalysisTest {
    private static Result basins(String model, Map<String, ?> options) {
        return Bundled.engine(new BasinsAnalysis()).run("basins", Models.model(model), options, 2, Monitor.NONE);
    }

    private static double share(Result result, String field, Object value) {
        return ((List<?>) result.data().get("basins"))
                .stream()
                        .map(Map.class::cast)
                        .filter(basin -> value.equals(basin.get(field)))
                        .mapToDouble(basin -> (Double) basin.get("share"))
                        .sum();
    }

    @Test
    void theDiagonalPartsEqualCompetitors() {
        Result result =
                basins("x' = x*(1 - x - 2*y); y' = y*(1 - y - 2*x)", Map.of("vary", "x=0:2,y=0:1", "grid", "20x20"));
        assertThat(share(result, "survivors", List.of("x"))).isEqualTo(0.75);
        assertThat(share(result, "survivors", List.of("y"))).isEqualTo(0.25);
    }

    @Test
    void anUnstableCycleBoundsTheBasinOfAnEquilibrium() {
        String rings =
                "g = -(x^2 + y^2 - 1)*(x^2 + y^2 - 4)/4; x' = g*x - y; y' = g*y + x; state x in -2..2, y in -2..2";
        Result result = basins(rings, Map.of("grid", "40"));
        assertThat(share(result, "kind", "equilibrium")).isCloseTo(Math.PI / 16, within(0.003));
        assertThat(share(result, "kind", "cycle")).isCloseTo(1 - Math.PI / 16, within(0.003));
    }

    @Test
    void aHarvestedStockCollapsesBelowItsThreshold() {
        Result result = basins("x' = x*(1 - x) - 0.16; state x in 0..1", Map.of("grid", "50"));
        assertThat(share(result, "kind", "collapse")).isEqualTo(0.2);
    }

    @Test
    void anObliquePlaneLeavesOutItsInfeasibleStarts() {
        String three = "x' = x*(1 - x - 2*y - 2*z); y' = y*(1 - y - 2*x - 2*z); z' = z*(1 - z - 2*x - 2*y)";
        Result result = basins(three, Map.of("vary", "x=0:1,y=0:1", "from", "z=1-x-y", "grid", "40x41"));
        assertThat(result.data()).containsEntry("infeasible", 820L);
        assertThat(share(result, "survivors", List.of("z"))).isCloseTo(1 / 3.0, within(0.01));
    }

    @Test
    void aParameterIsNoAxis() {
        assertThatThrownBy(() -> basins("x' = r*x; param r = 1", Map.of("vary", "r=0:1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sweep varies parameters");
    }
}
