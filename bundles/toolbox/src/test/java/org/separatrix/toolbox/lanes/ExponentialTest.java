package org.separatrix.toolbox.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentialTest {
    @Test
    void isRightToTwoUnitsInTheLastPlace() {
        double[][] table = {new Random(4).doubles(20_000, -760, 709).toArray(), new double[20_000]};
        new Exponential(0, 1).run(table, 20_000);
        for (int l = 0; l < 20_000; l++) {
            double expected = StrictMath.exp(table[0][l]);
            assertThat(Math.abs(table[1][l] - expected)).isLessThanOrEqualTo(2 * Math.ulp(expected));
        }
    }
}
