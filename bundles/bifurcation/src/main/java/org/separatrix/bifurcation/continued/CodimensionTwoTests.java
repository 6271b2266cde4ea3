package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.dynamics.local.Coefficients;

/**
 * The test functions whose zeros along one curve of folds or of Hopf points are points of codimension two. They serve the
 * curves from algebra and those from continuation alike.
 */
public final class CodimensionTwoTests {
    /** A frequency below this share of a typical rate is a real double eigenvalue that rounding has split. */
    private static final double TURNING = 1e-5;

    private final Coefficients coefficients;
    private final List<double[]> unanswered = new ArrayList<>();

    /**
     * The eigenvalues beside the critical ones. The k-th largest of their real parts is a test function.
     *
     * @param critical the real part of the critical eigenvalue of a fold, which is rounding
     */
    public record Others(boolean onFold, BranchSpectrum spectrum, double critical) {
        static Others atFold(BranchSpectrum all) {
            int least = IntStream.range(0, all.values().size())
                    .reduce((a, b) ->
                            all.values().get(b).norm() < all.values().get(a).norm() ? b : a)
                    .orElse(0);
            return new Others(true, all.without(least, least), all.realPart(least));
        }

        /** Those beside an imaginary pair. */
        public static Others atHopf(BranchSpectrum all, BranchSpectrum.Pair pair) {
            return new Others(false, all.without(pair.first(), pair.second()), 0);
        }

        /** Near a double zero each of the two eigenvalues is known to the root of the rounding, but their sum in full. */
        public double test(int k) {
            return spectrum.realPart(k) + critical;
        }

        /** What happens where the k-th test is zero, in a model with eigenvalues of about this size. */
        public SpecialPoint.Kind kind(int k, double rate) {
            if (spectrum.frequency(k) > TURNING * rate) {
                return onFold ? SpecialPoint.Kind.ZERO_HOPF : SpecialPoint.Kind.DOUBLE_HOPF;
            }
            return onFold ? SpecialPoint.Kind.BOGDANOV_TAKENS : SpecialPoint.Kind.ZERO_HOPF;
        }
    }

    /** The tests for one curve. */
    public CodimensionTwoTests(Coefficients coefficients) {
        this.coefficients = coefficients;
    }

    /**
     * The test for a Bautin point: l₁ω³, which stays finite towards a Bogdanov-Takens point. It also changes its sign through
     * a pole, at a zero-Hopf point or a resonance.
     */
    public Coefficient bautin(double[] x, double[] p, BranchSpectrum.Pair pair) {
        Optional<Coefficient> first = coefficients.lyapunov(x, p, Math.sqrt(pair.product()), 1);
        if (first.isEmpty()) {
            unanswered.add(p);
        }
        double cube = Math.pow(pair.product(), 1.5);
        return first.map(l -> new Coefficient(l.value() * cube, l.error() * cube, l.sign(), Optional.empty()))
                .orElse(Coefficient.UNKNOWN);
    }

    /** A place on the curve at which no calculator gave that coefficient, if there was one. */
    public Optional<UnresolvedPlace> doubt() {
        return unanswered.stream()
                .skip(unanswered.size() / 2)
                .findFirst()
                .map(middle -> UnresolvedPlace.at(
                        middle,
                        "No calculator gave the Lyapunov coefficient on this Hopf curve, so Bautin points,"
                                + " and the folds of cycles that start at them, may be missing."));
    }
}
