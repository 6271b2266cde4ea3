package org.separatrix.toolbox.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Rational;
import org.separatrix.language.FormulaParser;
import org.separatrix.toolbox.series.Taylor;

class ScalarTest {
    private static Scalar value(String text, FieldTower tower) {
        return Taylor.value(FormulaParser.parse(text), tower, Map.of());
    }

    private static Scalar exact(String text) {
        return value(text, FieldTower.exact(List.of(FormulaParser.parse(text))));
    }

    @ParameterizedTest
    @CsvSource({
        "sqrt(2)*sqrt(3) - sqrt(6)",
        "sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)",
        "1/(1 + sqrt(2)) - sqrt(2) + 1",
        "(2^(1/3) - 1)*(4^(1/3) + 2^(1/3) + 1) - 1",
        "exp(ln(3)) - 3",
        "exp(-2)*exp(2) - 1",
        "cos(pi) + 1"
    })
    void provesIdentities(String zero) {
        assertTrue(exact(zero).vanishes());
    }

    @Test
    void decidesSignsBelowRounding() {
        String tiny = "sqrt(10^40 + 1) - 10^20";
        assertEquals(Sign.POSITIVE, exact(tiny).sign());
        assertEquals(5e-21, exact(tiny).value(), 1e-33);
        assertEquals(Sign.UNDECIDED, value(tiny, FieldTower.floating()).sign());
    }

    @Test
    void leavesAnUnknownIdentityUndecided() {
        Scalar zero = exact("sin(1)^2 + cos(1)^2 - 1");
        assertTrue(zero.mayBeZero());
        assertFalse(zero.vanishes());
    }

    @Test
    void enclosuresHoldTheExactValue() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Scalar exact = Scalar.one();
            Scalar rounded = Scalar.one();
            for (int step = 0; step < 12; step++) {
                Scalar x = Scalar.of(Rational.of(random.nextInt(40) - 20L, 2L * random.nextInt(9) + 3))
                        .plus(Scalar.of(Rational.of(1, 2)));
                exact = exact.times(x).minus(x.inverse());
                rounded = rounded.times(x.approximate()).minus(x.approximate().inverse());
            }
            assertTrue(Math.abs(exact.value() - rounded.value()) <= rounded.error());
        }
    }

    @Test
    void writesFormulasCancelledAndFactored() {
        FieldTower tower = FieldTower.symbolic(Map.of("a", 2.0, "b", 1.0));
        assertEquals(
                "2*a/(a - b)",
                value("(a + b)/(a - b) + (a^2 - b^2)/((a - b)*(a + b))", tower).toString());
    }

    @Test
    void findsRootsWithTheirMultiplicities() {
        // (x - 1)² (x² + 2)
        Polynomial p = Polynomial.of(Stream.of(2, -4, 3, -2, 1).map(Scalar::of).toList());
        List<PolynomialRoots.Root> roots =
                PolynomialRoots.of(p, FieldTower.exact(List.of())).found();
        assertEquals(
                List.of(1, 1, 2),
                roots.stream().map(PolynomialRoots.Root::multiplicity).sorted().toList());
        assertTrue(roots.stream().allMatch(root -> p.at(root.value()).isZero()));
    }

    @Test
    void refusesMatricesOfTheWrongShape() {
        Matrix tall = Matrix.of(3, 2, (i, j) -> Scalar.of(i == j ? 1 : 0));
        Matrix square = Matrix.identity(2);
        assertThrows(IllegalArgumentException.class, () -> square.times(tall));
        assertThrows(IllegalArgumentException.class, () -> square.solve(tall));
        assertThrows(IllegalArgumentException.class, () -> tall.solve(tall));
        assertThrows(IllegalArgumentException.class, tall::characteristicPolynomial);
    }

    @Test
    void findsTheCharacteristicPolynomialOfACompanionMatrix() {
        List<Scalar> last = List.of(Scalar.of(6), Scalar.of(-11), Scalar.of(6));
        Polynomial p = Matrix.of(3, 3, (i, j) -> i == 2 ? last.get(j) : Scalar.of(j == i + 1 ? 1 : 0))
                .characteristicPolynomial();
        assertEquals("[-6, 11, -6, 1]", p.coefficients().toString());
        Polynomial other = Polynomial.of(List.of(Scalar.of(-8), Scalar.zero(), Scalar.of(2)));
        assertEquals("[-2, 1]", p.gcd(other).coefficients().toString());
    }
}
