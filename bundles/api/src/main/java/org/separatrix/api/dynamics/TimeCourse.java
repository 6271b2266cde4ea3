package org.separatrix.api.dynamics;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.ComputationException;
import org.separatrix.api.integration.Ending;

/** A trajectory that can be read at any time that it reached. Immutable. */
@ProviderType
public interface TimeCourse {
    /** Why and when it ends. For any reason but {@code TIME}, that is before the last time asked for. */
    Ending ending();

    /** The first time, and the end of each step. */
    double[] times();

    /**
     * The state at a time, by the integrator's interpolant.
     *
     * @throws ComputationException if the trajectory did not reach that time
     */
    double[] at(double time);

    /** What could not be settled. It is not empty if the trajectory ends early. */
    List<String> doubts();
}
