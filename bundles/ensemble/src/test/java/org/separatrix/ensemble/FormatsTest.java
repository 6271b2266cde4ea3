package org.separatrix.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;

class FormatsTest {
    private static String line(double... row) {
        return new String(RowFormat.lines(row, row.length), StandardCharsets.UTF_8).strip();
    }

    private static Job job(String rate) {
        Model model = ModelParser.parse("test", "x' = " + rate + "\nparam a = 1, b = a/3");
        Grid grid = Grid.of(Map.of("a", Range.of(0, 0.6)), "7", List.of());
        return Job.of(model, List.of(Rational.ONE), grid, new Span(0, 1, 1e-9, 0), "auto", false);
    }

    @Test
    void numbersAreWrittenAsPeopleTypeThem() {
        assertThat(line(0.3, -12.5, 1000, 0, 1e-4, 2.5e-7, 1e15, 0.1 + 0.2, 0.9999999999999999, Double.NaN, 1))
                .isEqualTo("0.3,-12.5,1000,0,0.0001,2.5e-7,1e15,0.3,1,,blow-up");
    }

    @Test
    void anyNumberIsReadBackToFourteenDigits() {
        Random random = new Random(5);
        for (int trial = 0; trial < 20_000; trial++) {
            double value =
                    trial % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : Math.exp(9 * random.nextGaussian());
            if (Double.isFinite(value)) {
                String line = line(value, Double.MIN_VALUE, 0);
                assertThat(RowFormat.endingOf(line, 3)).isZero();
                assertThat(RowFormat.parse(line, 3)[0])
                        .isCloseTo(value, within(1e-14 * Math.abs(value) + Double.MIN_VALUE));
            }
        }
    }

    @Test
    void aDamagedLineIsNoRow() {
        for (String line : List.of("", "1,2", "1,2,tim", "1,time", "1,\0\0,time", "1,2,3,time")) {
            assertThat(RowFormat.endingOf(line, 3)).as(line).isEqualTo(-1);
        }
    }

    @Test
    void aGridHoldsTheDecimalsThatItsRangeImplies() {
        assertThat(job("a").grid().point(3)).containsExactly(0.3);
        assertThat(new GridAxis("a", Range.of(0.01, 100), 5, true).value(3)).isCloseTo(10, within(1e-14));
    }

    @Test
    void aJobTravelsNodeForNode() {
        Job job = job("b*x^2.5/(1 + sin(t)) - ifelse(lt(x, pi), a, 2)");
        Job arrived = JobFormat.read(JobFormat.write(job));
        assertThat(arrived.model().rates()).isEqualTo(job.model().rates());
        assertThat(JobFormat.fingerprint(arrived)).isEqualTo(JobFormat.fingerprint(job));
        assertThat(JobFormat.fingerprint(job("a"))).isNotEqualTo(JobFormat.fingerprint(job("b")));
    }

    @Test
    void aDamagedJobIsRefusedAsBadInput() {
        byte[] bytes = JobFormat.write(job("b*x^2/(1 + sin(t))"));
        for (int place = 0; place < bytes.length; place++) {
            byte[] cut = Arrays.copyOf(bytes, place);
            assertThatThrownBy(() -> JobFormat.read(cut)).isInstanceOf(InputException.class);
            byte[] changed = bytes.clone();
            changed[place] ^= (byte) 0x81;
            assertThat(catchThrowable(() -> JobFormat.read(changed)))
                    .matches(failure -> failure == null || failure instanceof InputException);
        }
    }
}
