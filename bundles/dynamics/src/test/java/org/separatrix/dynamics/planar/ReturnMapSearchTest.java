package org.separatrix.dynamics.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.attractors.Searches;
import org.separatrix.dynamics.planar.ReturnMapSearch.End;
import org.separatrix.dynamics.planar.ReturnMapSearch.Leg;

/** The flows are r' = r g(r²), θ' = 1, in a box so wide that the place s is the radius 8s. */
class ReturnMapSearchTest {
    private static final double SCALE = 8;

    private static PoincareSection ray(String g) {
        String model = "q = x^2 + y^2; g = " + g + "; x' = x*g - y; y' = y*g + x; state x in -4..4; state y in -4..4";
        return PoincareSection.from(new Polycycles(Searches.space(model), Monitor.NONE), 0);
    }

    /** With g = (1 - r²)/10, 1/r² - 1 decays at the rate 1/5. */
    @ParameterizedTest
    @CsvSource({"0.5, 1", "0.5, -1", "2, 1"})
    void aFirstReturnLiesWithinItsNoiseOfTheLogisticOne(double radius, int time) {
        FirstReturn turn = FirstReturn.of(ray("(1 - q)/10"), radius / SCALE, time, FirstReturn.FINE, Monitor.NONE);
        double exact = 1 / Math.sqrt(1 + (1 / (radius * radius) - 1) * Math.exp(-time * 2 * Math.PI / 5));
        assertThat(turn.to()).isCloseTo(exact / SCALE, within(turn.noise()));
        assertThat(turn.duration()).isCloseTo(2 * Math.PI, within(1e-9));
    }

    @Test
    void anOrbitThatBlowsUpDoesNotReturn() {
        assertThat(FirstReturn.of(ray("q - 1"), 2 / SCALE, 1, FirstReturn.COARSE, Monitor.NONE)
                        .returns())
                .isFalse();
    }

    @Test
    void reversesTimeAtEachCycle() {
        List<Leg> legs = new ReturnMapSearch(ray("(1 - q)*(4 - q)/10"), 1, false, Monitor.NONE).from(0.01, 1);
        assertThat(legs).extracting(Leg::end).containsExactly(End.CYCLE, End.CYCLE, End.EXIT);
        assertThat(legs).extracting(Leg::time).containsExactly(1, -1, 1);
        assertThat(SCALE * legs.get(0).to()).isCloseTo(1, within(1e-9));
        assertThat(SCALE * legs.get(1).to()).isCloseTo(2, within(1e-9));
    }

    @Test
    void findsADoubleZeroAndAFamilyOfClosedOrbits() {
        Leg touch = new ReturnMapSearch(ray("(1 - q)^2/5"), 1, false, Monitor.NONE)
                .from(0.01, 1)
                .get(0);
        assertThat(touch.end()).isEqualTo(End.DOUBLE_CYCLE);
        assertThat(SCALE * touch.to()).isCloseTo(1, within(1e-3));
        assertThat(new ReturnMapSearch(ray("0"), 1, true, Monitor.NONE).orientedFrom(0.01, 1))
                .containsExactly(new Leg(0.01, Double.POSITIVE_INFINITY, 1, End.NEUTRAL));
    }

    @Test
    void isInDoubtWhenOutOfTime() {
        assertThat(new ReturnMapSearch(ray("1 - q"), 1, false, Monitor.NONE.within(0)).from(0.01, 1))
                .extracting(Leg::end)
                .containsExactly(End.DOUBT);
    }
}
