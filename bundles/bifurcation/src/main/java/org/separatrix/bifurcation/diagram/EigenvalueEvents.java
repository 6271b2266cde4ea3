package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.Zeros;

/** The points of a branch of equilibria that its eigenvalues reveal: Hopf points, node-focus points and neutral saddles. */
record EigenvalueEvents(EquilibriumBranch branch) {
    /**
     * Two eigenvalues vanish at a point if they are this share of what they are at the ends of the step. It is strict,
     * since a true Hopf point may lie close to a double zero.
     */
    private static final double BOTH_VANISHING = 1e-4;

    /** Shares of a step whose square roots are evenly spaced, as the eigenvalues at them then are. */
    private static final double[] AROUND_NODE_FOCUS = {-0.4, -0.1, 0.1, 0.4};

    /** Finds them all, and tells the branch. */
    void find(int dimension) {
        IntStream.range(0, dimension).forEach(this::findSignChanges);
        if (dimension > 1) {
            zeros(BranchSpectrum::discriminant).stream()
                    .filter(zero -> !isMultipleZero(zero))
                    .forEach(this::addNodeFocus);
            zeros(BranchSpectrum::balance).stream()
                    .filter(zero -> spectrum(zero).isNeutralSaddle() && !isMultipleZero(zero))
                    .forEach(zero -> branch.add(CurveKind.NEUTRAL_SADDLE, zero));
        }
    }

    /** The k-th largest real part is continuous for every k, so pairs that cross together are found too. */
    private void findSignChanges(int k) {
        for (Zeros.Zero zero : zeros(spectrum -> spectrum.realPart(k))) {
            BranchEquilibrium sample = branch.sample(zero.point());
            BranchSpectrum spectrum = sample.spectrum();
            if (Math.abs(spectrum.realPart(k)) <= BranchSpectrum.LOCATED * spectrum.scale(k)
                    && spectrum.frequency(k) > 0
                    && !isMultipleZero(zero)) {
                branch.add(CurveKind.HOPF, zero);
            } else {
                branch.singular().add(Bifurcation.of(CurveKind.TRANSCRITICAL, sample.value(), sample.state()));
            }
        }
    }

    private List<Zeros.Zero> zeros(ToDoubleFunction<BranchSpectrum> test) {
        return branch.zeros(point -> test.applyAsDouble(branch.sample(point).spectrum()), 0);
    }

    private BranchSpectrum spectrum(Zeros.Zero zero) {
        return branch.sample(zero.point()).spectrum();
    }

    /** Whether two eigenvalues all but vanish at a zero, so that its test speaks of rounding and not of their kind. */
    private boolean isMultipleZero(Zeros.Zero zero) {
        return spectrum(zero).least(1) < BOTH_VANISHING * branch.leastAround(zero.place(), 1);
    }

    /** The eigenvalues part like a square root, so their paths need closer samples here. */
    private void addNodeFocus(Zeros.Zero zero) {
        branch.add(CurveKind.NODE_FOCUS, zero);
        Arrays.stream(AROUND_NODE_FOCUS).forEach(offset -> branch.refine(zero.place() + offset));
    }
}
