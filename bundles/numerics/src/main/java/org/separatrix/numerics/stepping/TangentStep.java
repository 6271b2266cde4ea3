package org.separatrix.numerics.stepping;

import org.separatrix.api.integration.Step;

/** A step along the tangent, for a span too short for an integrator. */
public record TangentStep(double from, double until, double[] start, double[] rate) implements Step {
    @Override
    public void interpolate(double time, double[] state) {
        for (int i = 0; i < start.length; i++) {
            state[i] = start[i] + (time - from) * rate[i];
        }
    }
}
