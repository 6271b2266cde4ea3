package org.separatrix.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the first linear relation among whole vectors that come one by one, by Bareiss's fraction-free elimination. */
final class Dependence {
    private final int length;
    private final List<BigInteger[]> rows = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();
    private final List<BigInteger> denominators = new ArrayList<>();

    Dependence(int length) {
        this.length = length;
    }

    /** The number of independent vectors so far. */
    int rank() {
        return rows.size();
    }

    /**
     * Takes the coordinates of these numbers as one vector. If it is independent of the earlier ones it joins them;
     * else the weights of a relation come back, this vector's last.
     */
    Optional<IntegerPolynomial> add(List<AlgebraicNumber> numbers) {
        BigInteger common = AlgebraicNumber.commonDenominator(numbers);
        BigInteger[] row = AlgebraicNumber.coordinates(numbers, 2 * length + 1);
        row[length + rank()] = BigInteger.ONE;
        eliminate(row);
        for (int i = 0; i < length; i++) {
            if (row[i].signum() != 0) {
                rows.add(row);
                pivots.add(i);
                denominators.add(common);
                return Optional.empty();
            }
        }
        BigInteger[] weights = new BigInteger[rank() + 1];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = row[length + i].multiply(i < rank() ? denominators.get(i) : common);
        }
        return Optional.of(new IntegerPolynomial(weights).primitive());
    }

    private void eliminate(BigInteger[] row) {
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < rank(); k++) {
            BigInteger[] earlier = rows.get(k);
            BigInteger pivot = earlier[pivots.get(k)];
            BigInteger entry = row[pivots.get(k)];
            for (int i = 0; i <= length + rank(); i++) {
                Budget.check();
                row[i] = row[i].multiply(pivot)
                        .subtract(earlier[i].multiply(entry))
                        .divide(previous);
            }
            previous = pivot;
        }
    }
}
