package org.separatrix.dynamics.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.attractors.Searches;

class LyapunovExponentTest {
    /** On the unit circle in z = 0 the exponents are 0 along it, -2k across it, and c out of its plane. */
    @ParameterizedTest
    @CsvSource({"1, 0.3, 0.3, true, false", "1, -0.3, 0, false, false", "0, 0, 0, false, true"})
    void findsTheLargestExponentOfACircle(int k, double c, double largest, boolean chaotic, boolean conservative) {
        PhaseSpace space = Searches.space("g = " + k + "*(1 - x^2 - y^2); x' = x*g - y; y' = y*g + x; z' = " + c
                + "*z; state x in -2..2; state y in -2..2; state z in -2..2");
        Orbit orbit = Orbit.from(space, new double[] {1, 0, 0}, 1, LyapunovExponent.TOLERANCE, Monitor.NONE)
                .until(1000);
        LyapunovExponent exponent = new LyapunovExponent(orbit, Monitor.NONE);
        while (orbit.step()) {
            exponent.observe(orbit);
        }
        assertThat(exponent.result().exponent()).isCloseTo(largest, within(2e-3));
        assertThat(exponent.result().chaotic()).isEqualTo(chaotic);
        assertThat(exponent.isConservative()).isEqualTo(conservative);
    }
}
