package org.separatrix.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CouplingsTest {
    /** Rows 0 and 3 act on each other and are driven by 2, which is driven by 1. */
    private static final int[][] MATRIX = {{0, 0, 1, 1}, {0, 0, 0, 0}, {0, 1, 1, 0}, {1, 0, 0, 0}};

    @Test
    void partsComeByTheirFirstRowsOrAfterTheirDrivers() {
        Couplings.Pattern pattern = (i, j) -> MATRIX[i][j] != 0;

        assertThat(Couplings.parts(4, pattern)).map(Arrays::toString).containsExactly("[0, 3]", "[1]", "[2]");
        assertThat(Couplings.partsDriversFirst(4, pattern))
                .map(Arrays::toString)
                .containsExactly("[1]", "[2]", "[0, 3]");
    }
}
