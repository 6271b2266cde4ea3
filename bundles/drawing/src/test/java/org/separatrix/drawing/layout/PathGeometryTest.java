package org.separatrix.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.drawing.scene.Rect;

class PathGeometryTest {
    private static double[] circle(double radius) {
        return IntStream.range(0, 2 * 2001)
                .mapToDouble(i -> radius * Math.cos((i >> 1) * Math.PI / 1000 - i % 2 * Math.PI / 2))
                .toArray();
    }

    @Test
    void aQuadrantHoldsAQuarterOfACircle() {
        double length = PathGeometry.clipLine(circle(10), new Rect(0, 0, 20, 20)).stream()
                .mapToDouble(PathGeometry::length)
                .sum();
        assertThat(length).isCloseTo(5 * Math.PI, within(1e-4));
    }

    @Test
    void aPointThatIsNoNumberBreaksALine() {
        double[] run = {0, 0, 1, 1, Double.NaN, 2, 3, 3, 4, 4};
        assertThat(PathGeometry.clipLine(run, new Rect(0, 0, 9, 9)))
                .containsExactly(new double[] {0, 0, 1, 1}, new double[] {3, 3, 4, 4});
    }

    @Test
    void aClippedDiscEnclosesThePointsOfBoth() {
        Random random = new Random(3);
        Rect box = new Rect(-3, 2, 20, 6);
        List<double[]> clipped = List.of(PathGeometry.clipRing(circle(10), box));
        for (int trial = 0; trial < 500; trial++) {
            double x = random.nextDouble(-12, 12);
            double y = random.nextDouble(-12, 12);
            assertThat(PathGeometry.encloses(clipped, x, y)).isEqualTo(box.contains(x, y) && Math.hypot(x, y) < 10);
        }
    }

    @Test
    void aThinnedPathStaysWithinItsTolerance() {
        double[] full = circle(100);
        double[] thin = PathGeometry.thin(full, 0.1);
        assertThat(thin.length).isLessThan(full.length / 10);
        for (int i = 0; i < full.length; i += 2) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k + 3 < thin.length; k += 2) {
                nearest = Math.min(
                        nearest,
                        Line2D.ptSegDist(thin[k], thin[k + 1], thin[k + 2], thin[k + 3], full[i], full[i + 1]));
            }
            assertThat(nearest).isLessThanOrEqualTo(0.1);
        }
    }
}
