package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.algebra.exact.Berkowitz;

/** A matrix of scalars; a vector is a matrix of one column. Immutable. */
public final class Matrix {
    private static final Berkowitz<Scalar> BERKOWITZ =
            new Berkowitz<>(Scalar.zero(), Scalar.one(), Scalar::plus, Scalar::times, Scalar::negate, Scalar::isZero);

    private final Scalar[][] entries;
    private final int columns;

    private Matrix(Scalar[][] entries, int columns) {
        this.entries = entries;
        this.columns = columns;
    }

    /** A rule for the entries of a matrix. */
    @ConsumerType
    @FunctionalInterface
    public interface Entries {
        /** The entry in a row and a column, both counted from 0. */
        Scalar at(int row, int column);
    }

    /** The matrix whose entries follow a rule. */
    public static Matrix of(int rows, int columns, Entries rule) {
        Scalar[][] entries = new Scalar[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                entries[i][j] = rule.at(i, j);
            }
        }
        return new Matrix(entries, columns);
    }

    /** The vector with these entries. */
    public static Matrix vector(List<Scalar> entries) {
        return of(entries.size(), 1, (i, j) -> entries.get(i));
    }

    /** The matrix with these vectors, of which there is at least one, for its columns. */
    public static Matrix ofColumns(List<Matrix> vectors) {
        return of(
                vectors.get(0).rows(), vectors.size(), (i, j) -> vectors.get(j).get(i, 0));
    }

    /** The identity. */
    public static Matrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? Scalar.one() : Scalar.zero());
    }

    /** The number of rows. */
    public int rows() {
        return entries.length;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** An entry. */
    public Scalar get(int row, int column) {
        return entries[row][column];
    }

    /** A column, as a vector. */
    public Matrix column(int column) {
        return of(rows(), 1, (i, j) -> get(i, column));
    }

    /** All entries, row by row. */
    public List<Scalar> entries() {
        return Arrays.stream(entries).flatMap(Arrays::stream).toList();
    }

    /** This matrix with each entry changed. */
    public Matrix map(UnaryOperator<Scalar> change) {
        return of(rows(), columns, (i, j) -> change.apply(get(i, j)));
    }

    /** The product. */
    public Matrix times(Matrix other) {
        other.requireRows(columns);
        return of(rows(), other.columns, (i, j) -> {
            Scalar sum = Scalar.zero();
            for (int k = 0; k < columns; k++) {
                sum = sum.plus(get(i, k).times(other.get(k, j)));
            }
            return sum;
        });
    }

    /** This minus a multiple of the identity. */
    public Matrix shifted(Scalar amount) {
        return of(rows(), columns, (i, j) -> i == j ? get(i, j).minus(amount) : get(i, j));
    }

    /** The transpose. */
    public Matrix transposed() {
        return of(columns, rows(), (i, j) -> get(j, i));
    }

    /** The sum of the diagonal. */
    public Scalar trace() {
        return IntStream.range(0, rows()).mapToObj(i -> get(i, i)).reduce(Scalar.zero(), Scalar::plus);
    }

    /** The sum of the squared moduli of the entries. */
    public Scalar norm() {
        return entries().stream().map(Scalar::norm).reduce(Scalar.zero(), Scalar::plus);
    }

    /** Whether no rounding went into any entry. */
    public boolean isExact() {
        return entries().stream().allMatch(Scalar::isExact);
    }

    /** The sum of the products of the entries of two vectors, neither of them conjugated. */
    public Scalar dot(Matrix other) {
        return transposed().times(other).get(0, 0);
    }

    /** The first entry that is certainly not zero. */
    public Scalar leadingEntry() {
        return entries().stream()
                .filter(x -> !x.mayBeZero())
                .findFirst()
                .orElseThrow(() -> new ArithmeticException("a vector is within its error of zero"));
    }

    /** This vector scaled so that its first entry that is certainly not zero is 1. */
    public Matrix monic() {
        Scalar first = leadingEntry();
        Scalar scale = first.inverse();
        return map(x -> x.equals(first) ? Scalar.one() : x.times(scale));
    }

    /** A multiple of this matrix without the denominators of its entries. */
    public Matrix cleared() {
        Scalar scale = Scalar.one();
        for (Scalar entry : entries()) {
            scale = scale.times(entry.times(scale).denominator());
        }
        return map(scale::times);
    }

    /** The real parts of this vector, as doubles scaled to length 1. */
    public double[] direction() {
        double length = Math.sqrt(map(Scalar::approximate).norm().value());
        return entries().stream()
                .mapToDouble(x -> x.mayBeZero() ? 0 : x.value() / length)
                .toArray();
    }

    /** det(x I - A), for a square matrix. */
    public Polynomial characteristicPolynomial() {
        requireRows(columns);
        List<Scalar> rising = new ArrayList<>(
                BERKOWITZ.characteristic(Arrays.stream(entries).map(List::of).toList()));
        Collections.reverse(rising);
        return Polynomial.of(rising);
    }

    /** The number of columns that are certainly independent. */
    public int rank() {
        return GaussJordan.of(this, columns, columns).rank();
    }

    /** The rows of a largest minor that is certainly not zero: the first if the entries are exact, else the safest. */
    public List<Integer> independentRows() {
        return GaussJordan.of(transposed(), rows(), rows()).pivotColumns();
    }

    /** A basis of the kernel, which is known to have at least so many dimensions. */
    public List<Matrix> kernel(int leastDimension) {
        return GaussJordan.of(this, columns, columns - leastDimension).kernel();
    }

    /** Refuses an operand of the wrong shape. */
    private void requireRows(int wanted) {
        if (rows() != wanted) {
            throw new IllegalArgumentException("a matrix has " + rows() + " rows where " + wanted + " are needed");
        }
    }

    /** The X of A X = B for a square A; an {@link ArithmeticException} where A may be singular. */
    public Matrix solve(Matrix right) {
        requireRows(columns);
        right.requireRows(columns);
        Matrix both =
                of(rows(), columns + right.columns, (i, j) -> j < columns ? get(i, j) : right.get(i, j - columns));
        return GaussJordan.of(both, columns, columns).solution();
    }
}
