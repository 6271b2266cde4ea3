package org.separatrix.numerics.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues of a matrix, each with its own error, so that a slow rate twelve decades below the fastest still has a
 * sign. They are in the order of {@link LinearAlgebra#eigenvalues}. The error is that of the computation and that which
 * the errors of the entries cause; it is an estimate with a margin, not a proof. Immutable.
 */
public final class Eigenvalues {
    /** By falling real part, and of a pair the one above the axis first. */
    public static final Comparator<Complex> ORDER = (a, b) -> a.getReal() != b.getReal()
            ? Double.compare(b.getReal(), a.getReal())
            : Double.compare(b.getImaginary(), a.getImaginary());

    /** The relative error of an entry that a short formula has computed without cancellation, with a margin. */
    private static final double ENTRY_ROUNDING = 0x1p-48;

    /** A real part that is so many times its block's largest error of an entry needs no closer look. */
    private static final double PLAIN = 1e7;

    /** The error of such an eigenvalue, and of any in a large block, in the same measure. */
    private static final double USUAL_CONDITION = 30;

    /** The closer look costs n³ operations for each eigenvalue, so blocks larger than this go without. */
    private static final int LARGEST_EXAMINED = 32;

    /** The resolvent is taken this share of the way from the axis to the eigenvalue, where no other is likely to be. */
    private static final double PROBE = 0.382;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(Complex value, double error) {}

    private Eigenvalues(double[][] matrix, double[][] errors) {
        if (!Double.isFinite(LinearAlgebra.norm(matrix) + LinearAlgebra.norm(errors))) {
            entries.addAll(Collections.nCopies(matrix.length, new Entry(Complex.NaN, Double.NaN)));
            return;
        }
        for (int[] places : BlockSpectrum.blocks(matrix)) {
            BlockSpectrum block = new BlockSpectrum(matrix, places);
            double[][] doubt = block.alike(errors);
            for (int k = 0; k < places.length * places.length; k++) {
                int i = k / places.length;
                int j = k % places.length;
                doubt[i][j] = Math.abs(doubt[i][j]) + ENTRY_ROUNDING * Math.abs(block.matrix()[i][j]);
            }
            double error = 0;
            for (Complex value : block.values()) {
                // The one below the axis follows its conjugate.
                error = value.getImaginary() < 0 ? error : error(block, doubt, value);
                entries.add(new Entry(value.multiply(block.unit()), error * block.unit()));
            }
        }
        entries.sort(Comparator.comparing(Entry::value, ORDER));
    }

    /** The eigenvalues of a matrix whose entries are right to rounding. All are NaN if an entry is not finite. */
    public static Eigenvalues of(double[][] matrix) {
        return new Eigenvalues(matrix, new double[matrix.length][matrix.length]);
    }

    /**
     * The same where entries have further errors, as one has that is a difference of large terms, or that was taken at
     * an inexact point. An entry that is exactly zero is taken to be so, unless it is on the diagonal.
     */
    public static Eigenvalues of(double[][] matrix, double[][] errors) {
        return new Eigenvalues(matrix, errors);
    }

    private static double error(BlockSpectrum block, double[][] doubt, Complex value) {
        double largest = LinearAlgebra.norm(doubt);
        double real = Math.abs(value.getReal());
        if (doubt.length == 1) {
            return largest;
        } else if (real > PLAIN * largest || doubt.length > LARGEST_EXAMINED) {
            return USUAL_CONDITION * largest + block.error();
        }
        double distance = Math.max((1 - PROBE) * real, block.error() + Math.ulp(value.getImaginary()));
        Complex probe = value.subtract(Math.copySign(distance, value.getReal()));
        double reach = Resolvent.reach(block.matrix(), doubt, probe);
        return Math.min(reach * Math.max(real, distance), PLAIN * largest) + block.error();
    }

    /** How many there are. */
    public int size() {
        return entries.size();
    }

    /** All, by falling real part. */
    public List<Complex> values() {
        return entries.stream().map(Entry::value).toList();
    }

    /** The k-th, counted from 0. */
    public Complex value(int k) {
        return entries.get(k).value;
    }

    /** The error of the k-th. It is sharp where it matters, near the imaginary axis. */
    public double error(int k) {
        return entries.get(k).error;
    }

    /** The k-th real part, or 0 if it is within its error of that. */
    public double realPart(int k) {
        double real = value(k).getReal();
        return Math.abs(real) <= error(k) ? 0 : real;
    }
}
