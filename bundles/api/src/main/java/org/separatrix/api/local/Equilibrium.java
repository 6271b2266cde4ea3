package org.separatrix.api.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;

/**
 * An equilibrium as classifiers and normal-form calculators see it. Where totals are conserved, the states and rates
 * are those of the reduced system.
 */
@ProviderType
public interface Equilibrium {
    /** The names of the states. */
    List<String> states();

    /** The rates, as formulas in the states and the parameters. */
    List<Expr> rates();

    /** The value of every parameter, as a constant formula. */
    Map<String, Expr> parameters();

    /** The coordinates as constant formulas, where they are known exactly. */
    Optional<List<Expr>> exactLocation();

    /** The coordinates. */
    double[] location();

    /** For each coordinate, a bound on its distance from the true one. */
    double[] error();

    /** The Jacobian matrix, by rows. */
    double[][] jacobian();

    /** The eigenvalues of the Jacobian, by falling real part. */
    List<Eigenvalue> eigenvalues();

    /** Whether the point is known to lie on a curve or surface of equilibria. */
    boolean isOnContinuum();

    /** The calculators to ask for coefficients. On a point that the host hands to a classifier they are the installed ones. */
    default CoefficientCalculator coefficients() {
        return CoefficientCalculator.NONE;
    }

    /** This point with other calculators for {@link #coefficients}, as a classifier's unit test needs it. */
    default Equilibrium with(CoefficientCalculator calculators) {
        return new HostedEquilibrium(this, calculators);
    }

    /**
     * Searches for a proof that the orbits on the centre manifold are closed, by first integrals and symmetries, which may
     * take some seconds. Nothing unless the point has just one imaginary pair on the axis; finding none proves nothing.
     */
    default Optional<CentreProof> centreProof(Monitor monitor) {
        return Optional.empty();
    }
}
