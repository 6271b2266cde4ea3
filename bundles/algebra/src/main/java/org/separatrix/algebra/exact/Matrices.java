package org.separatrix.algebra.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Exact linear algebra over a real number field. A matrix is a list of rows. */
public final class Matrices {
    private Matrices() {}

    /** The rank. */
    public static int rank(List<List<AlgebraicNumber>> matrix) {
        List<List<AlgebraicNumber>> rows = new ArrayList<>(matrix);
        int rank = 0;
        while (!rows.isEmpty()) {
            List<AlgebraicNumber> pivot = rows.remove(rows.size() - 1);
            int column = 0;
            while (column < pivot.size() && pivot.get(column).isZero()) {
                column++;
            }
            if (column < pivot.size()) {
                rank++;
                for (int i = 0; i < rows.size(); i++) {
                    rows.set(i, cleared(rows.get(i), pivot, column));
                }
            }
        }
        return rank;
    }

    private static List<AlgebraicNumber> cleared(List<AlgebraicNumber> row, List<AlgebraicNumber> pivot, int column) {
        if (row.get(column).isZero()) {
            return row;
        }
        AlgebraicNumber factor = row.get(column).divide(pivot.get(column));
        List<AlgebraicNumber> cleared = new ArrayList<>();
        for (int j = 0; j < row.size(); j++) {
            cleared.add(row.get(j).subtract(factor.multiply(pivot.get(j))));
        }
        return cleared;
    }

    /** det(λI - A) of a square matrix. */
    public static FieldPolynomial characteristic(NumberField field, List<List<AlgebraicNumber>> a) {
        Berkowitz<AlgebraicNumber> overField = new Berkowitz<>(
                field.zero(),
                field.one(),
                AlgebraicNumber::add,
                AlgebraicNumber::multiply,
                AlgebraicNumber::negate,
                AlgebraicNumber::isZero);
        List<AlgebraicNumber> rising = new ArrayList<>(overField.characteristic(a));
        Collections.reverse(rising);
        return new FieldPolynomial(field, rising);
    }
}
