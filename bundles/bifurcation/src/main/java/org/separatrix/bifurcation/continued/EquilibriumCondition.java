package org.separatrix.bifurcation.continued;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.separatrix.bifurcation.diagram.BranchSpectrum;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.InvariantSubspace;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.continuation.Vectors;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The one equation that makes an equilibrium special. A condition on two eigenvalues keeps to the pair that is nearest
 * in sum and product to the last one, so it stays smooth where the two meet and where other pairs do the same.
 *
 * @param space the field and its scales
 * @param face the face of the equilibrium
 * @param kind what happens where the condition is zero
 * @param state the species that invades or the one population that runs out, or the number of the kink; else -1
 * @param pair the pair at the last point; for a condition on none, its size sets the scale of the eigenvalues
 * @param kinks those of the rates
 */
record EquilibriumCondition(
        ContinuationSpace space,
        InvariantSubspace face,
        CurveKind kind,
        int state,
        BranchSpectrum.Pair pair,
        ScaledSurfaces kinks) {
    /** An escaping equilibrium is held at so many sizes, which misses the true curve by about the inverse. */
    static final double ESCAPED = 1e7;

    /** The rates are singular where populations with a factor vanish together, so they are held at this share of their sizes. */
    static final double VANISHED = 3e-8;

    /** A population below this share of its size is one of those. */
    static final double VANISHING = 1e-4;

    /** The sum of the populations that are about to vanish, as shares of their sizes. */
    static double vanishing(ContinuationSpace space, double[] x, double[] p) {
        return Arrays.stream(space.populations(x, p))
                .filter(share -> Math.abs(share) < VANISHING)
                .sum();
    }

    /** The condition that holds at a special point of a diagram. */
    static EquilibriumCondition at(
            ContinuationSpace space, ScaledSurfaces kinks, CurveKind kind, int state, double[] x, double[] p) {
        EquilibriumCondition rough = new EquilibriumCondition(
                space, InvariantSubspace.of(space.field(), x), kind, state, new BranchSpectrum.Pair(0, 0, 0, 0), kinks);
        BranchSpectrum spectrum = rough.spectrum(x, p);
        Optional<BranchSpectrum.Pair> pair = spectrum.pairs().stream()
                .filter(each -> kind != CurveKind.HOPF || each.discriminant() < 0)
                .min(Comparator.comparingDouble(each -> kind == CurveKind.NODE_FOCUS
                        ? Math.sqrt(Math.abs(each.discriminant())) / each.size()
                        : Math.abs(each.sum()) / each.size()));
        BranchSpectrum.Pair scale = new BranchSpectrum.Pair(
                0, 0, spectrum.values().size() > 1 && spectrum.radius() > 0 ? spectrum.radius() : 1, 0);
        return new EquilibriumCondition(
                space, rough.face, kind, state, rough.isOnPair() ? pair.orElse(scale) : scale, kinks);
    }

    boolean isOnPair() {
        return kind == CurveKind.HOPF || kind == CurveKind.NEUTRAL_SADDLE || kind == CurveKind.NODE_FOCUS;
    }

    /** The eigenvalues among which the pair is. Those across the face are real, and count for a saddle alone. */
    BranchSpectrum spectrum(double[] x, double[] p) {
        double[][] jacobian = space.field().jacobian(x, p);
        return BranchSpectrum.of(kind == CurveKind.NEUTRAL_SADDLE ? jacobian : face.restrict(jacobian));
    }

    /** The pair that continues the last one. */
    BranchSpectrum.Pair nearest(BranchSpectrum spectrum) {
        BranchSpectrum.Pair best = new BranchSpectrum.Pair(0, 0, Double.NaN, Double.NaN);
        double least = Double.POSITIVE_INFINITY;
        for (BranchSpectrum.Pair each : spectrum.pairs()) {
            double miss = Math.pow(each.sum() - pair.sum(), 2) + Math.abs(each.discriminant() - pair.discriminant());
            if (miss < least) {
                least = miss;
                best = each;
            }
        }
        return best;
    }

    double value(double[] x, double[] p) {
        return switch (kind) {
            case FOLD -> determinant(x, p);
            case BOUNDARY -> state < 0 ? vanishing(space, x, p) - VANISHED : space.populations(x, p)[state];
            case TRANSCRITICAL, PITCHFORK -> space.field().growth(x, p, state);
            case KINK -> kinks.at(x, p)[state];
            case ESCAPE -> Math.log(space.magnitude(x) / ESCAPED);
            case NODE_FOCUS -> nearest(spectrum(x, p)).discriminant();
            default -> nearest(spectrum(x, p)).sum();
        };
    }

    /** That of the face's own equations, which unlike the Jacobian's does not vanish with a population. */
    private double determinant(double[] x, double[] p) {
        double[][] matrix = face.restrict(space.field().jet(x, p));
        for (int i = 0; i < matrix.length; i++) {
            int row = face.state(i);
            double factor = (space.field().hasFactor(row) ? space.size(row) : 1) / pair.size();
            matrix[i] = Vectors.times(factor, matrix[i]);
        }
        return LinearAlgebra.determinant(matrix);
    }

    /** The same condition, for use near another point. */
    EquilibriumCondition moved(double[] x, double[] p) {
        return isOnPair() ? new EquilibriumCondition(space, face, kind, state, nearest(spectrum(x, p)), kinks) : this;
    }
}
