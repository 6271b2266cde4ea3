package org.separatrix.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BerkowitzTest {
    /** The magic square of Dürer's Melencolia has the eigenvalues 34, 8, -8 and 0. */
    @Test
    void findsTheCharacteristicPolynomialOverTheIntegers() {
        Berkowitz<Integer> integers = new Berkowitz<>(0, 1, Integer::sum, (a, b) -> a * b, a -> -a, a -> a == 0);
        List<List<Integer>> square =
                List.of(List.of(16, 3, 2, 13), List.of(5, 10, 11, 8), List.of(9, 6, 7, 12), List.of(4, 15, 14, 1));

        assertThat(integers.characteristic(square)).containsExactly(1, -34, -64, 34 * 64, 0);
    }
}
