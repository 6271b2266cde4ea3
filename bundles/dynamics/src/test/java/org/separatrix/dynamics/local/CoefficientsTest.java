package org.separatrix.dynamics.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.language.ModelParser;

class CoefficientsTest {
    private static Coefficients of(String text, String... free) {
        return Coefficients.of(ModelParser.parse("test", text.replace(';', '\n')), List.of(free));
    }

    /** Guckenheimer and Holmes's a, for r' = a r³. Here |z|² = r²/2, so l1 = 2a/ω. */
    @Test
    void firstLyapunovCoefficientFollowsThePlanarFormula() {
        Coefficients model = of(
                "x' = -w*y + a*x^2 + b*x*y + c*y^2 + g*x^3; y' = w*x + d*x^2 + e*x*y + f*y^2 + h*x^2*y;"
                        + "param w = 1, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0",
                "w",
                "a",
                "b",
                "c",
                "d",
                "e",
                "f",
                "g",
                "h");
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            double[] p = random.doubles(9, -2, 2).toArray();
            double omega = 0.1 + Math.abs(p[0]);
            p[0] = omega;
            double quadratic = 2 * p[2] * (p[1] + p[3]) - 2 * p[5] * (p[4] + p[6]) - 4 * p[1] * p[4] + 4 * p[3] * p[6];
            double a = (6 * p[7] + 2 * p[8] + quadratic / omega) / 16;
            assertEquals(
                    2 * a / omega,
                    model.lyapunov(new double[2], p, omega, 1).get(0).value(),
                    1e-9);
        }
    }

    /** The focal values of Bautin's quadratic system are v(2k+1) = 2π lk / 2^k. */
    @Test
    void higherCoefficientsAreBautins() {
        Coefficients model = of(
                "x' = -y - c*x^2 + 2*b*x*y + f*y^2; y' = x + b*x^2 + (2*c + d)*x*y - b*y^2; param b = 1, c = 1, d = 1, f = 1",
                "b",
                "c",
                "d",
                "f");
        double b = 0.7;
        double c = 1.3;
        double f = 0.4;
        double d = 0.9;
        List<Estimate> second = model.lyapunov(new double[2], new double[] {b, c, d, f}, 1, 2);
        assertFalse(second.get(0).isClear());
        assertEquals(b * d * (c - f) * (d + 5 * c - 5 * f) / 12, second.get(1).value(), 1e-10);
        List<Estimate> third = model.lyapunov(new double[2], new double[] {b, c, -5 * (c - f), f}, 1, 3);
        assertFalse(third.get(1).isClear());
        assertEquals(
                25 * b * Math.pow(c - f, 3) * (c * f - 2 * f * f - b * b) / 8,
                third.get(2).value(),
                1e-9);
    }

    @Test
    void lorenzsHopfPointIsSubcritical() {
        double r = 470.0 / 19;
        double x = Math.sqrt(8 * (r - 1) / 3);
        Estimate first = of("x' = 10*(y - x); y' = r*x - y - x*z; z' = x*y - 8/3*z; param r = 28", "r")
                .lyapunov(new double[] {x, x, r - 1}, new double[] {r}, 9.62453006, 1)
                .get(0);
        assertEquals(2.6551897258e-4, first.value(), 1e-11);
        assertTrue(first.isClear());
    }

    @Test
    void cuspCoefficientFeelsTheBendOfTheManifold() {
        // y = a x² + …, so x' = (a - 1) x³.
        Coefficients.Fold fold =
                of("x' = x*y - x^3; y' = -y + a*x^2; param a = 1", "a").fold(new double[2], new double[] {3});
        assertEquals(0, fold.quadratic().value());
        assertEquals(2, fold.cubic().value(), 1e-12);
    }

    @Test
    void takensCoefficientsAreFoundBesideAStableDirection() {
        Coefficients.Takens form = of("x' = y + p*x^2; y' = 2*x^2 - 5*x*y + x*z; z' = -z + x^2; param p = 1", "p")
                .doubleZero(new double[3], new double[] {1});
        assertEquals(2, form.a().value(), 1e-12);
        assertEquals(-3, form.b().value(), 1e-12);
    }

    @Test
    void givesNoNumberWhereThereIsNoSeries() {
        assertTrue(Double.isNaN(of("x' = abs(x)*x")
                .fold(new double[1], new double[0])
                .quadratic()
                .value()));
    }
}
