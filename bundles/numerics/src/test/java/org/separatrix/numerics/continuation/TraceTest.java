package org.separatrix.numerics.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;

class TraceTest {
    private static Trace trace(SmallSystem equations, double x, double y) {
        ImplicitCurve curve = equations.curve(new double[] {1, 1}, SmallSystem.DIFFERENCE);
        CurvePoint start = Objects.requireNonNull(Corrector.nearest(curve, new double[] {x, y}));
        return Trace.through(
                start, StepControl.DEFAULT, point -> 2 - Math.abs(point.u()[0]), arc -> false, Monitor.NONE);
    }

    private static Trace circle() {
        return trace(u -> new double[] {u[0] * u[0] + u[1] * u[1] - 1}, 0.6, 0.9);
    }

    @Test
    void goesOnceAroundACircleWithinTheChordTolerance() {
        Trace circle = circle();
        assertThat(circle.ending()).isEqualTo(Trace.End.CLOSED);
        assertThat(circle.arcs().stream().mapToDouble(ContinuationStep::length).sum())
                .isCloseTo(2 * Math.PI, within(1e-3));
        assertThat(circle.arcs()).allMatch(arc -> arc.length() * arc.length() / 8 <= StepControl.DEFAULT.chord());
        assertThat(circle.passes(new double[] {-0.8, 0.6})).isTrue();
        assertThat(circle.passes(new double[] {-0.8, 0.6001})).isFalse();
    }

    @Test
    void findsTwoZerosWithinOneStep() {
        List<Zeros.Zero> zeros = Zeros.along(circle(), point -> point.u()[0] - Math.cos(1e-4), 1e-13);
        assertThat(zeros).hasSize(2);
        zeros.forEach(zero -> assertThat(Math.abs(zero.point().u()[1])).isCloseTo(1e-4, within(1e-10)));
    }

    @Test
    void noiseHasNoZeros() {
        assertThat(Zeros.along(circle(), point -> Math.hypot(point.u()[0], point.u()[1]) - 1, 1e-12))
                .isEmpty();
    }

    @Test
    void doesNotJumpAcrossANearMiss() {
        Trace hyperbola = trace(u -> new double[] {u[1] * u[1] - u[0] * u[0] - 1e-7}, 1, 1);
        assertThat(hyperbola.points()).allMatch(point -> point.u()[1] > 0);
        assertThat(Math.abs(hyperbola.last().u()[0])).isCloseTo(2, within(1e-12));
    }

    @Test
    void goesStraightThroughABranchPointAndFlipsItsOrientation() {
        Trace line = trace(u -> new double[] {u[1] * u[1] - u[0] * u[0]}, 1, 1);
        assertThat(line.points()).allMatch(point -> Math.abs(point.u()[0] - point.u()[1]) < 1e-9);
        assertThat(line.first().orientation() * line.last().orientation()).isEqualTo(-1);
    }

    @Test
    void turnsACorner() {
        Trace bent = trace(u -> new double[] {u[1] - Math.max(0, u[0])}, 1, 1);
        assertThat(List.of(bent.beginning(), bent.ending())).containsOnly(Trace.End.EDGE);
    }
}
