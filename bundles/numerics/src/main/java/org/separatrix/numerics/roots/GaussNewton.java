package org.separatrix.numerics.roots;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.separatrix.toolbox.linear.Dense;

/**
 * Makes {@link Newton} the Gauss-Newton method, for more equations than unknowns or dependent ones: each correction is
 * the shortest d that minimises |F + F'd|. Its limit solves F = 0 only if the residuals vanish there.
 */
public final class GaussNewton {
    private GaussNewton() {}

    /**
     * The correction, whose size is its largest entry in units.
     *
     * @param slopes for each equation, weighted as its residual is, how it changes with one unit of each unknown
     * @param units the unit of each unknown; one whose unit is 0 does not move
     */
    public static Newton.Correction correction(double[][] slopes, double[] residuals, double[] units) {
        if (!Dense.isFinite(residuals) || !Arrays.stream(slopes).allMatch(Dense::isFinite)) {
            return Newton.Correction.HOPELESS;
        }
        double[] scaled = new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes))
                .getSolver()
                .solve(MatrixUtils.createRealVector(residuals))
                .toArray();
        double[] change = new double[scaled.length];
        Arrays.setAll(change, j -> -scaled[j] * units[j]);
        return new Newton.Correction(change, Dense.norm(scaled));
    }
}
