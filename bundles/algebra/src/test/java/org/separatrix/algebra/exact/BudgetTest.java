package org.separatrix.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.poly.PolynomialMethods;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.separatrix.api.Monitor;
import org.separatrix.language.FormulaParser;

class BudgetTest {
    /** One call of Rings that would take hours: the power has some 10^7 terms. */
    private static Object endless(AtomicBoolean started) {
        var sum = PolynomialRing.of(List.of("a", "b", "c", "d", "e"))
                .numerator(FormulaParser.parse("1 + a + b + c + d + e"));
        started.set(true);
        return PolynomialMethods.polyPow(sum, 64);
    }

    @Test
    void cancellationReachesIntoRings() {
        AtomicBoolean started = new AtomicBoolean();
        assertThatThrownBy(() -> Budget.run(1000, started::get, () -> endless(started)))
                .isInstanceOf(CancellationException.class)
                .matches(stop -> Arrays.toString(stop.getStackTrace()).contains("cc.redberry.rings"));
    }

    @Test
    void aSpentBudgetStopsTheWorkAndSparesTheNext() {
        assertThatThrownBy(() -> Budget.run(0.05, Monitor.NONE, () -> endless(new AtomicBoolean())))
                .isInstanceOf(Budget.Exceeded.class)
                .hasMessage("it needed more than 0.05 s");
        assertThat(Budget.run(
                        20,
                        Monitor.NONE,
                        () -> IntegerPolynomial.of(-1, 0, 0, 0, 1).factors()))
                .hasSize(3);
    }
}
