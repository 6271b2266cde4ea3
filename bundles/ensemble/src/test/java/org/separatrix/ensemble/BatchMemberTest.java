package org.separatrix.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.support.Models;

class BatchMemberTest {
    /** The exponent is -20 and -1 on each flank of the pulse, and turns at its peak. */
    @Test
    void anIntegratorThatOverwritesItsStopsLeavesThoseOfOtherTrajectories() {
        SmoothSystem pulse = new SmoothSystem(CompiledSystem.of(Models.model("x' = exp(-100*(t - 5)^2) - x")));
        Batch batch = new Batch(new double[2][0], new double[][] {{1}, {2}});
        Span span = new Span(0, 10, 1e-9, Double.NaN);
        Arrays.fill(new BatchMember(pulse, batch, 0, span).stops(100), 0);
        double[] expected = {5 - Math.sqrt(0.2), 4.9, 5, 5.1, 5 + Math.sqrt(0.2)};
        assertThat(new BatchMember(pulse, batch, 1, span).stops(100)).containsExactly(expected, within(1e-9));
    }
}
