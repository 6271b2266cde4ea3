package org.separatrix.bifurcation.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.continued.CodimensionTwoTests;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** The eigenvalues at a point of an exact Hopf curve, with the pair that lies on the imaginary axis. */
record HopfSpectrum(BranchSpectrum.Pair pair, CodimensionTwoTests.Others others) {
    /** A real part below this share of the frequency is zero; the point is known to the last digits. */
    private static final double ON_AXIS = 1e-8;

    /** Nothing where the pair has lost its frequency. */
    static Optional<HopfSpectrum> at(RationalField field, double[] state, double[] parameters) {
        double[] point = DoubleStream.concat(Arrays.stream(state), Arrays.stream(parameters))
                .toArray();
        BranchSpectrum all = BranchSpectrum.of(
                field.jacobian(point, IntStream.range(0, state.length).boxed().toList()));
        return all.pairs().stream()
                .filter(pair -> Math.abs(pair.sum()) < ON_AXIS * Math.sqrt(-pair.discriminant()))
                .findFirst()
                .map(pair -> new HopfSpectrum(pair, CodimensionTwoTests.Others.atHopf(all, pair)));
    }

    /** The test function of the k-th other eigenvalue, with its error. */
    Coefficient test(int k) {
        return Coefficient.near(
                others.test(k),
                ON_AXIS * Math.max(frequency(), others.spectrum().frequency(k)));
    }

    /** What happens where that test is zero. */
    SpecialPoint.Kind kind(int k) {
        return others.kind(k, frequency());
    }

    /** What more happens here, if a further eigenvalue or pair lies on the axis. */
    Optional<SpecialPoint.Kind> degeneracy() {
        return IntStream.range(0, others.spectrum().values().size())
                .filter(k -> !test(k).isClear())
                .mapToObj(this::kind)
                .max(Comparator.naturalOrder());
    }

    private double frequency() {
        return Math.sqrt(pair.product());
    }
}
