package org.separatrix.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "0.25, 6, 0.25", "-0.0, 6, 0", "1200, 6, 1200", "1.398941e-15, 6, 1.39894e-15", "0.0001, 6, 0.0001",
        "0.00009999999, 6, 0.0001", "0.00002, 6, 2e-5", "999999.4, 6, 999999", "999999.5, 6, 1e6",
                "-1234567, 6, -1.23457e6",
        "1234567, 10, 1234567", "123456, 2, 120000", "3.14159265358979, 10, 3.141592654", "NaN, 6, undefined",
                "-Infinity, 6, -∞"
    })
    void roundsToSignificantDigits(double value, int digits, String shown) {
        assertThat(Digits.of(value, digits)).isEqualTo(shown);
    }

    @Test
    void showsSixDigitsUnlessToldOtherwiseAndNeverNone() {
        assertThat(Digits.of(2.0 / 3)).isEqualTo("0.666667");
        assertThatThrownBy(() -> Digits.of(1, 0)).isInstanceOf(IllegalArgumentException.class);
    }
}
