package org.separatrix.drawing.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Text;

class MarkupTest {
    @ParameterizedTest
    @CsvSource({"0.25, 0.25", "1.398941e-15, 1.39894e-15", "999999.7, 1e6", "0.0001, 0.0001", "NaN, undefined"})
    void aNumberHasSixDigits(double value, String shown) {
        assertThat(Plain.number(value)).isEqualTo(shown);
    }

    @Test
    void complexAndWholeNumbersAreWrittenInFull() {
        assertThat(Plain.of(Text.of(new Complex(1, -2), ", ", new Complex(0, 3), ", ", 123456789)))
                .isEqualTo("1 - 2i, 3i, 123456789");
    }

    @Test
    void wordsAreEscapedAndFormulasTypeset() {
        Expr x = Expr.symbol("x");
        assertThat(MathMl.html(Text.of("<b>\u001b& ", -0.5))).isEqualTo("&lt;b&gt; &amp; −0.5");
        assertThat(MathMl.html(Text.of(x.pow(Rational.of(2)).over(Expr.symbol("y")))))
                .contains("<mfrac>", "<msup><mi>x</mi><mn>2</mn></msup>", "<mi>y</mi>");
    }
}
