package org.separatrix.algebra.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.language.FormulaParser;

class ExactSpectrumTest {
    private static List<Eigenvalue> of(String... rows) {
        List<List<Expr>> entries = Arrays.stream(rows)
                .map(row ->
                        Arrays.stream(row.split(" ")).map(FormulaParser::parse).toList())
                .toList();
        NumberField field = NumberField.containing(
                        entries.stream().flatMap(List::stream).toList())
                .orElseThrow();
        return ExactSpectrum.of(
                field,
                entries.stream()
                        .map(row -> row.stream().map(field::valueOf).toList())
                        .toList());
    }

    @Test
    void aRealPartOfAnySizeKeepsItsSignAndItsDigits() {
        assertThat(of("1e-80 -1", "1 0"))
                .hasSize(2)
                .allMatch(value ->
                        value.realSign() == Sign.POSITIVE && value.value().getReal() == 5e-81);
    }

    @Test
    void anImaginaryPairIsProvedBesideAPairOfOppositeRealOnes() {
        assertThat(of("0 1 0 0", "0 0 1 0", "0 0 0 1", "2 0 0 0"))
                .extracting(Eigenvalue::realSign)
                .containsExactlyInAnyOrder(Sign.ZERO, Sign.ZERO, Sign.POSITIVE, Sign.NEGATIVE);
    }

    @Test
    void aDoubleEigenvalueIsToldFromItsNeighboursOnBothSides() {
        assertThat(of("0 1", "-2 2*sqrt(2)"))
                .allMatch(value -> value.multiplicity() == 2 && value.value().getReal() == Math.sqrt(2));
        assertThat(of("0 1", "-2+1e-60 2*sqrt(2)"))
                .allMatch(value -> value.multiplicity() == 1 && value.imaginarySign() == Sign.ZERO);
        assertThat(of("0 1", "-2-1e-60 2*sqrt(2)"))
                .extracting(value -> value.value().getImaginary())
                .containsExactlyInAnyOrder(1e-30, -1e-30);
    }

    @Test
    void blocksThatShareAnEigenvalueCountItTogether() {
        assertThat(of("1 2 0", "2 1 0", "5 0 3"))
                .extracting(value -> value.value().getReal() + " x" + value.multiplicity())
                .containsExactlyInAnyOrder("3.0 x2", "3.0 x2", "-1.0 x1");
        assertThat(of("0 1", "0 0"))
                .hasSize(2)
                .allMatch(value -> value.realSign() == Sign.ZERO && value.multiplicity() == 2);
    }
}
