package org.separatrix.api.dynamics;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An isolated periodic orbit. Immutable. It may be measured only when first asked, which the monitor of its search can still
 * cancel.
 */
@ProviderType
public interface LimitCycle {
    /** The period. */
    double period();

    /** The Floquet multipliers within the level set, without the trivial one; none if they could not be computed. */
    List<Complex> multipliers();

    /** Whether it attracts. */
    Stability stability();

    /** States once around it in the direction of time, at uneven times. The last is the first, but for an angle's turns. */
    List<double[]> points();

    /** The least value of each state. */
    double[] min();

    /** The greatest value of each state. */
    double[] max();
}
