package org.separatrix.toolbox.stepping;

import org.separatrix.api.integration.Step;

/**
 * A step along the tangent, for a span too short for an integrator. The arrays are not copied.
 *
 * @param from the time at which it begins
 * @param until the time at which it ends
 * @param start the state at {@code from}
 * @param rate the field there
 */
public record TangentStep(double from, double until, double[] start, double[] rate) implements Step {
    @Override
    public void interpolate(double time, double[] state) {
        for (int i = 0; i < start.length; i++) {
            state[i] = start[i] + (time - from) * rate[i];
        }
    }
}
