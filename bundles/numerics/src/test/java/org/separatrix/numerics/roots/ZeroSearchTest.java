package org.separatrix.numerics.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.language.FormulaParser;

class ZeroSearchTest {
    private static ZeroSearch.Outcome search(double low, double high, Monitor monitor, String... equations) {
        IntervalSystem system = new IntervalSystem(
                Stream.of(equations).map(FormulaParser::parse).toList(),
                List.of("x", "y").subList(0, equations.length),
                List.of());
        IntervalBox box = new IntervalBox(Collections.nCopies(equations.length, new Interval(low, high)));
        return ZeroSearch.run(system, box, 3000, monitor);
    }

    @Test
    void findsEveryZeroOfTheSineOnceAlsoOnTheEdge() {
        ZeroSearch.Outcome outcome = search(0, 100, Monitor.NONE, "sin(x)");
        assertThat(outcome.zeros()).hasSize(32);
        for (int k = 0; k < 32; k++) {
            IntervalBox multiple = new IntervalBox(List.of(IntervalProgram.enclose(FormulaParser.parse(k + "*pi"))));
            assertThat(outcome.zeros()).filteredOn(multiple::meets).hasSize(1);
        }
        assertThat(outcome.suspects()).isEmpty();
        assertThat(outcome.rest()).isEmpty();
    }

    @Test
    void tellsCloseZerosApartAndProvesANearMissEmpty() {
        assertThat(search(-2, 2, Monitor.NONE, "cosh(x) - 1 - y", "y - 1e-10").zeros())
                .hasSize(2);
        ZeroSearch.Outcome miss = search(-2, 2, Monitor.NONE, "cosh(x) - 1 - y", "y + 1e-10");
        assertThat(List.of(miss.zeros(), miss.suspects(), miss.rest())).allMatch(List::isEmpty);
    }

    @Test
    void aDoubleZeroIsOneSuspectAndNoZero() {
        ZeroSearch.Outcome outcome = search(-2, 2, Monitor.NONE, "exp(x) - 1 - y", "y - x");
        assertThat(outcome.zeros()).isEmpty();
        assertThat(outcome.suspects()).singleElement().matches(box -> box.contains(IntervalBox.at(0, 0)));
    }

    @Test
    void aChangeOfSignAtAPoleOrAJumpIsNoZero() {
        assertThat(search(1, 2, Monitor.NONE, "tan(x)").zeros()).isEmpty();
        assertThat(search(-1, 1, Monitor.NONE, "x + heav(x) - 0.5").zeros()).isEmpty();
    }

    @Test
    void aCurveOfZerosSpendsTheBudgetAndSaysSo() {
        ZeroSearch.Outcome outcome = search(0, 1, Monitor.NONE, "exp(x) - exp(y)", "sinh(x) - sinh(y)");
        assertThat(outcome.work()).isEqualTo(3000);
        assertThat(outcome.rest()).isNotEmpty();
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> search(0, 1, () -> true, "x")).isInstanceOf(CancellationException.class);
    }
}
