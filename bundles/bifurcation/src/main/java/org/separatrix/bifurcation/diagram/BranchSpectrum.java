package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.Eigenvalues;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The eigenvalues of an equilibrium, and functions of them that are continuous along a branch and change sign where
 * something happens. A value within rounding of zero is given as zero.
 *
 * @param values by falling real part; empty where the Jacobian is not finite
 * @param scales for each value, the rate beside which it is rounded: the largest modulus, or less for a slow mode that
 *     the fast ones of a stiff model leave alone
 */
public record BranchSpectrum(List<Complex> values, List<Double> scales) {
    /** The rounding of a simple eigenvalue, or of the square of the gap in a double one, beside its scale. */
    private static final double ROUNDING = 1e-12;

    /** Eigenvalues whose moduli differ by a larger factor are each given their own error. */
    private static final double STIFF = 1e4;

    /** A point is known to about this share of each coordinate. */
    private static final double INEXACT = 1e-13;

    /** An eigenvalue's error is estimated from one trial move, so it is taken so many times larger. */
    private static final double MARGIN = 10;

    /** At a located zero a test is below this share of its scale; a larger one has jumped, or has a pole. */
    static final double LOCATED = 1e-6;

    /** The eigenvalues of a matrix. A slow real one may be what cancellation left of an entry, and has no own scale. */
    public static BranchSpectrum of(double[][] matrix) {
        return of(matrix, Optional::empty);
    }

    /** The eigenvalues at an equilibrium. A slight move of the point shows how well each entry is known. */
    static BranchSpectrum at(ContinuationField field, double[] x, double[] p) {
        double[][] matrix = field.jacobian(x, p);
        return of(matrix, () -> {
            double[][] errors = field.jacobian(nudged(x, 1), nudged(p, x.length + 1));
            Arrays.setAll(errors, i -> Vectors.along(errors[i], -1, matrix[i]));
            return Optional.of(errors).filter(all -> Double.isFinite(LinearAlgebra.norm(all)));
        });
    }

    /** Each coordinate is moved by its own irregular share, so that no balance between them survives. */
    private static double[] nudged(double[] x, int first) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> x[i] * (1 + INEXACT * 2 * Math.sin(first + i * (i + Math.E))));
        return moved;
    }

    private static BranchSpectrum of(double[][] matrix, Supplier<Optional<double[][]>> entryErrors) {
        if (matrix.length == 0 || !Double.isFinite(LinearAlgebra.norm(matrix))) {
            return new BranchSpectrum(List.of(), List.of());
        }
        List<Complex> values = List.of(LinearAlgebra.eigenvalues(matrix));
        double radius = radius(values);
        if (values.stream().allMatch(value -> STIFF * value.norm() >= radius)) {
            return new BranchSpectrum(values, Collections.nCopies(values.size(), radius));
        }
        Optional<double[][]> errors = entryErrors.get();
        Eigenvalues careful =
                errors.map(known -> Eigenvalues.of(matrix, known)).orElseGet(() -> Eigenvalues.of(matrix));
        List<Double> scales = new ArrayList<>();
        for (int k = 0; k < careful.size(); k++) {
            Complex value = careful.value(k);
            double own = Math.max(value.norm(), MARGIN * careful.error(k) / ROUNDING);
            scales.add(errors.isEmpty() && value.getImaginary() == 0 ? radius : Math.min(radius, own));
        }
        return new BranchSpectrum(careful.values(), scales);
    }

    /** The largest modulus. */
    public double radius() {
        return radius(values);
    }

    private static double radius(List<Complex> values) {
        return values.stream().mapToDouble(Complex::norm).max().orElse(0);
    }

    /** The rate beside which the k-th eigenvalue is rounded. */
    double scale(int k) {
        return scales.get(k);
    }

    /** This spectrum where it is known that a real eigenvalue, or else a complex pair, lies on the imaginary axis. */
    BranchSpectrum critical(boolean pair) {
        ToDoubleFunction<Complex> offset = value ->
                !pair ? value.norm() : value.getImaginary() == 0 ? Double.POSITIVE_INFINITY : Math.abs(value.getReal());
        double least = values.stream().mapToDouble(offset).min().orElse(0);
        return new BranchSpectrum(
                values.stream()
                        .map(value ->
                                offset.applyAsDouble(value) == least ? new Complex(0, value.getImaginary()) : value)
                        .toList(),
                scales);
    }

    /** The k-th largest real part, counted from 0. */
    public double realPart(int k) {
        if (k >= values.size()) {
            return Double.NaN;
        }
        double real = values.get(k).getReal();
        return Math.abs(real) > ROUNDING * scale(k) ? real : 0;
    }

    /** The size of the imaginary part of the k-th eigenvalue; zero if rounding could have made it. */
    public double frequency(int k) {
        double imaginary = Math.abs(values.get(k).getImaginary());
        return imaginary * imaginary > ROUNDING * scale(k) * values.get(k).norm() ? imaginary : 0;
    }

    /** The frequency of the complex pair that is nearest the imaginary axis; NaN if there is none. */
    public double criticalFrequency() {
        return values.stream()
                .filter(value -> value.getImaginary() > 0)
                .min(Comparator.comparingDouble(value -> Math.abs(value.getReal())))
                .map(Complex::getImaginary)
                .orElse(Double.NaN);
    }

    /** The k-th least modulus, counted from 0; 0 if there are not so many eigenvalues. */
    double least(int k) {
        return values.stream()
                .mapToDouble(Complex::norm)
                .sorted()
                .skip(k)
                .findFirst()
                .orElse(0);
    }

    /** The number of eigenvalues with a positive real part. */
    public int unstable() {
        int count = 0;
        while (realPart(count) > 0) {
            count++;
        }
        return count;
    }

    /** Undecided where there is no Jacobian. */
    public Stability stability() {
        return stability(realPart(0));
    }

    /** What a leading exponent says, which is zero within its error and NaN if it is lost. */
    static Stability stability(double exponent) {
        if (Double.isNaN(exponent)) {
            return Stability.UNDECIDED;
        }
        return exponent < 0 ? Stability.STABLE : exponent > 0 ? Stability.UNSTABLE : Stability.NEUTRAL;
    }

    /** Whether there are real parts of both signs. */
    public boolean isSaddle() {
        return !values.isEmpty() && realPart(0) > 0 && realPart(values.size() - 1) < 0;
    }

    /** The least (λ - μ)², with the sign of the discriminant. Pairs that are equal for good are passed over. */
    public double discriminant() {
        double least = values.isEmpty() ? Double.NaN : 1;
        int sign = 1;
        for (Pair pair : pairs()) {
            double gap = pair.discriminant() / (scale(pair) * pair.size());
            if (Math.abs(gap) > ROUNDING) {
                least = Math.min(least, Math.abs(gap));
                sign = gap < 0 ? -sign : sign;
            }
        }
        return sign * least;
    }

    private double scale(Pair pair) {
        return Math.max(scale(pair.first()), scale(pair.second()));
    }

    /** The least λ + μ, with the sign of the product of all such sums. */
    public double balance() {
        double least = values.isEmpty() ? Double.NaN : 2;
        int sign = 1;
        for (Pair pair : pairs()) {
            least = Math.min(least, Math.abs(pair.sum()) / scale(pair));
            sign = pair.sum() < 0 ? -sign : sign;
        }
        return least > ROUNDING ? sign * least : 0 * least;
    }

    /** Whether the eigenvalues nearest the imaginary axis on its two sides are real, and add up to zero. */
    public boolean isNeutralSaddle() {
        int k = unstable();
        return k > 0
                && realPart(k) < 0
                && frequency(k - 1) + frequency(k) == 0
                && Math.abs(realPart(k - 1) + realPart(k)) < LOCATED * realPart(k - 1);
    }

    /** The spectrum without the eigenvalues at these places. */
    public BranchSpectrum without(int first, int second) {
        List<Integer> others = IntStream.range(0, values.size())
                .filter(k -> k != first && k != second)
                .boxed()
                .toList();
        return new BranchSpectrum(
                others.stream().map(values::get).toList(),
                others.stream().map(scales::get).toList());
    }

    /** Every two eigenvalues that are both real or each other's conjugates. */
    public List<Pair> pairs() {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Complex a = values.get(i);
            int partner = -1;
            for (int j = 0; j < values.size(); j++) {
                Complex b = values.get(j);
                if (a.getImaginary() == 0 && b.getImaginary() == 0 && j > i) {
                    double gap = a.getReal() - b.getReal();
                    pairs.add(new Pair(i, j, a.getReal() + b.getReal(), gap * gap));
                } else if (a.getImaginary() > 0 && (partner < 0 || miss(a, b) < miss(a, values.get(partner)))) {
                    partner = j;
                }
            }
            if (partner >= 0) {
                pairs.add(new Pair(i, partner, 2 * a.getReal(), -4 * a.getImaginary() * a.getImaginary()));
            }
        }
        return pairs;
    }

    private static double miss(Complex a, Complex b) {
        return Math.abs(a.getReal() - b.getReal()) + Math.abs(a.getImaginary() + b.getImaginary());
    }

    /** Two eigenvalues by their places, λ + μ and (λ - μ)², which stay smooth where the two meet. */
    public record Pair(int first, int second, double sum, double discriminant) {
        /** λμ. */
        public double product() {
            return (sum * sum - discriminant) / 4;
        }

        /** About |λ| + |μ|. */
        public double size() {
            return Math.sqrt(sum * sum + Math.abs(discriminant));
        }
    }
}
