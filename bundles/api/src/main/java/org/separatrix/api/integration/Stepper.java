package org.separatrix.api.integration;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An integration that its caller drives, one accepted step at a time. As a {@link Step} it is the last step taken; before
 * the first, {@link #from} and {@link #until} are both the problem's first time. It serves one thread at a time, and may be
 * dropped at any point.
 */
@ConsumerType
public interface Stepper extends Step {
    /**
     * Takes one step, from where the last one ended, and never past the problem's last time. Rejected attempts are not
     * shown. Returns false, now and on every later call, if there is no further step; the time and the state then stay.
     */
    boolean advance();

    /**
     * Why and when the integration ended, once {@link #advance} has returned false. A stepper that cannot go on may say
     * {@code STALLED} whatever the cause, since the host tells a blow-up by the steps.
     */
    Ending ending();

    /** The state at {@link #until}. The caller does not change the array, and the next step may reuse it. */
    double[] state();

    /** The field at that time and state, on the same terms. */
    double[] rate();

    /**
     * The last step in a form that later steps leave as it is, such as the history of a delay equation needs. The default
     * is {@link Step#copyOf}; override it if the interpolant is no polynomial of degree 7 or less.
     */
    default Step keep() {
        return Step.copyOf(this, state().length);
    }

    /** The work done so far, as for {@link StepObserver#report}; by default nothing is counted. */
    default Map<String, Long> statistics() {
        return Map.of();
    }
}
