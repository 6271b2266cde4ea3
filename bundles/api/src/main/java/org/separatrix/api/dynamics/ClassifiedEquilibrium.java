package org.separatrix.api.dynamics;

import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;

/**
 * An isolated equilibrium that a search has found. What it inherits, such as its location, error and Jacobian, is in the
 * states of its {@link LevelSet}. Immutable.
 */
@ProviderType
public interface ClassifiedEquilibrium extends Equilibrium {
    /** The values of all states. */
    double[] state();

    /** Whether no population is negative. One within its error of zero is not. */
    boolean isFeasible();

    /** Whether it is feasible and within the model's walls. */
    boolean isInside();

    /** Whether an equilibrium is proved to lie within {@link #error} of the location. */
    boolean isProved();

    /** Whether the rates have a derivative here. If not, the Jacobian means nothing and the eigenvalues are NaN. */
    boolean isSmooth();

    /** The classifiers' verdict. */
    Classification classification();
}
