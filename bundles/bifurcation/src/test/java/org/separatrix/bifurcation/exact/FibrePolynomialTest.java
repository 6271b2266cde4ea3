package org.separatrix.bifurcation.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.separatrix.api.model.Rational;

class FibrePolynomialTest {
    /** The product of (denominator x - numerator) over some roots, times x² + 1. */
    private static BigInteger[] withRoots(List<Rational> roots) {
        BigInteger[] product = {BigInteger.ONE, BigInteger.ZERO, BigInteger.ONE};
        for (Rational root : roots) {
            BigInteger[] next = new BigInteger[product.length + 1];
            Arrays.fill(next, BigInteger.ZERO);
            for (int i = 0; i < product.length; i++) {
                next[i] = next[i].subtract(product[i].multiply(root.numerator()));
                next[i + 1] = next[i + 1].add(product[i].multiply(root.denominator()));
            }
            product = next;
        }
        return product;
    }

    private static void assertFinds(List<Rational> roots) {
        List<Rational> inside = roots.stream()
                .filter(root -> root.signum() > 0 && root.compareTo(Rational.ONE) < 0)
                .sorted()
                .toList();
        FibrePolynomial fibre = new FibrePolynomial(withRoots(roots));
        assertEquals(inside.size(), fibre.count(), roots.toString());
        for (int i = 0; i < inside.size(); i++) {
            double miss = fibre.root(i, 150).rational().subtract(inside.get(i)).doubleValue();
            assertTrue(Math.abs(miss) <= Math.scalb(1.0, -150), roots + ": root " + i + " is off by " + miss);
        }
    }

    @Test
    void findsRandomRootsIncludingThoseAtTheMidpointsAndEnds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int denominator = trial % 2 == 0 ? 16 : 1 + random.nextInt(1000);
            assertFinds(random.ints(1 + trial % 7, -denominator / 4, 2 + denominator)
                    .distinct()
                    .mapToObj(numerator -> Rational.of(numerator, denominator))
                    .toList());
        }
    }

    @Test
    void partsRootsThatNoDoubleTellsApart() {
        Rational third = Rational.of(1, 3);
        assertFinds(List.of(third, third.add(Rational.of(10).raise(-40))));
    }
}
