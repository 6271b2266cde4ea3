package org.separatrix.bifurcation.continued;

import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.separatrix.bifurcation.diagram.BranchSpectrum;

/**
 * Two eigenvalues along a curve. They are those nearest in sum and product to the last two, so both stay smooth where the
 * two meet and where other pairs do the same.
 *
 * @param matrix the matrix at a state and parameters
 */
record EigenvaluePair(BiFunction<double[], double[], double[][]> matrix, BranchSpectrum.Pair last) {
    /** The pair for which a test is least, beside the pair's size; an infinite test rules a pair out. */
    static EigenvaluePair of(
            BiFunction<double[], double[], double[][]> matrix,
            double[] x,
            double[] p,
            ToDoubleFunction<BranchSpectrum.Pair> test) {
        BranchSpectrum spectrum = BranchSpectrum.of(matrix.apply(x, p));
        return new EigenvaluePair(
                matrix,
                spectrum.pairs().stream()
                        .filter(pair -> Double.isFinite(test.applyAsDouble(pair)))
                        .min(Comparator.comparingDouble(pair -> test.applyAsDouble(pair) / pair.size()))
                        .orElse(new BranchSpectrum.Pair(0, 0, rate(spectrum), 0)));
    }

    /** The size of some eigenvalues, or 1 where a single one is critical and says nothing. */
    static double rate(BranchSpectrum spectrum) {
        return spectrum.values().size() > 1 && spectrum.radius() > 0 ? spectrum.radius() : 1;
    }

    BranchSpectrum.Pair at(double[] x, double[] p) {
        return among(BranchSpectrum.of(matrix.apply(x, p)));
    }

    BranchSpectrum.Pair among(BranchSpectrum spectrum) {
        BranchSpectrum.Pair best = new BranchSpectrum.Pair(0, 0, Double.NaN, Double.NaN);
        double least = Double.POSITIVE_INFINITY;
        for (BranchSpectrum.Pair each : spectrum.pairs()) {
            double miss = Math.pow(each.sum() - last.sum(), 2) + Math.abs(each.discriminant() - last.discriminant());
            if (miss < least) {
                least = miss;
                best = each;
            }
        }
        return best;
    }

    EigenvaluePair moved(double[] x, double[] p) {
        return new EigenvaluePair(matrix, at(x, p));
    }
}
