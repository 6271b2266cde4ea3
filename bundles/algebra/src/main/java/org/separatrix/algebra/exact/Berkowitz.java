package org.separatrix.algebra.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Characteristic polynomials over the commutative ring with these operations, by Berkowitz's recurrence, which never
 * divides. If a leading block M grows by a row r, a column c and a corner a, its coefficients are multiplied by the
 * Toeplitz matrix of 1, -a, -rc, -rMc, -rM²c, ….
 */
public record Berkowitz<T>(
        T zero,
        T one,
        BinaryOperator<T> add,
        BinaryOperator<T> multiply,
        UnaryOperator<T> negate,
        Predicate<T> isZero) {
    /** The coefficients of det(λI - A) for a square matrix given by rows: 1, then those of the falling powers. */
    public List<T> characteristic(List<List<T>> a) {
        List<T> falling = List.of(one);
        for (int k = 0; k < a.size(); k++) {
            List<T> toeplitz = toeplitz(a, k);
            List<T> larger = new ArrayList<>();
            for (int i = 0; i <= k + 1; i++) {
                T sum = zero;
                for (int j = 0; j <= Math.min(i, k); j++) {
                    sum = add.apply(sum, multiply.apply(toeplitz.get(i - j), falling.get(j)));
                }
                larger.add(sum);
            }
            falling = larger;
        }
        return falling;
    }

    private List<T> toeplitz(List<List<T>> a, int k) {
        List<T> toeplitz = new ArrayList<>(List.of(one, negate.apply(a.get(k).get(k))));
        List<T> column = new ArrayList<>();
        for (int i = 0; i < k; i++) {
            column.add(a.get(i).get(k));
        }
        for (int power = 0; power < k; power++) {
            Budget.check();
            toeplitz.add(negate.apply(dot(a.get(k), column)));
            List<T> next = new ArrayList<>();
            for (int i = 0; i < k && power < k - 1; i++) {
                next.add(dot(a.get(i), column));
            }
            column = next;
        }
        return toeplitz;
    }

    private T dot(List<T> row, List<T> column) {
        T sum = zero;
        for (int i = 0; i < column.size(); i++) {
            if (!isZero.test(row.get(i)) && !isZero.test(column.get(i))) {
                sum = add.apply(sum, multiply.apply(row.get(i), column.get(i)));
            }
        }
        return sum;
    }
}
