package org.separatrix.api.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class InitialValueProblemTest {
    private static final VectorField REST = new VectorField() {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void evaluate(double t, double[] y, double[] rate) {
            rate[0] = 0;
        }

        @Override
        public void jacobian(double t, double[] y, double[][] jacobian) {
            jacobian[0][0] = 0;
        }
    };

    @Test
    void aProblemSharesNoArrayWithItsCaller() {
        double[] start = {2};
        InitialValueProblem problem = InitialValueProblem.of(REST, start, 0, 1, 1e-6, 0);
        start[0] = 3;
        problem.start()[0] = 4;
        assertThat(problem.start()).containsExactly(2);
    }

    @Test
    void aProblemThatMakesNoSenseIsRefused() {
        assertThatThrownBy(() -> InitialValueProblem.of(REST, new double[2], 0, 1, 1e-6, 0))
                .hasMessageContaining("each of 1 states");
        assertThatThrownBy(() -> InitialValueProblem.of(REST, new double[1], 0, Double.NaN, 1e-6, 0))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> InitialValueProblem.of(REST, new double[1], 0, 1, -1, 0))
                .hasMessageContaining("negative");
        assertThatThrownBy(() -> InitialValueProblem.of(REST, new double[1], 0, 1, 1e-6, Double.NaN))
                .hasMessageContaining("tolerance");
    }
}
