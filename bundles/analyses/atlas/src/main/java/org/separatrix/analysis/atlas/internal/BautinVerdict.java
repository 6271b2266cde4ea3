package org.separatrix.analysis.atlas.internal;

import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.dynamics.local.Criticality;
import org.separatrix.dynamics.local.Estimate;

/**
 * The type at a Bautin point that is known to rounding. No classifier can tell that the first Lyapunov coefficient is
 * zero there; the atlas knows it, so the second decides the type of the equilibrium.
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
record BautinVerdict(Solvers solvers, Coefficients located, double[] parameters) {
    Classification classify(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.of(point);
        if (!spectrum.is(0, 1)) {
            return solvers.classify(point, monitor);
        }
        double omega = spectrum.frequencies().get(0);
        Estimate second =
                located.lyapunov(point.location(), parameters, omega, 2).get(1);
        if (!second.isClear()) {
            return solvers.classify(point, monitor);
        }
        String sign = second.value() > 0
                ? "positive."
                : spectrum.unstable() == 0 ? "negative." : "negative, but another eigenvalue repels.";
        return Classification.of(
                        second.value() < 0 && spectrum.unstable() == 0 ? "stable-weak-focus" : "unstable-weak-focus",
                        "The eigenvalues include ±iω, the Lyapunov coefficient l1 changes its sign here, and l2 is "
                                + sign)
                .with("degree", 5)
                .with("coefficient", omega * second.value())
                .with("frequency", omega)
                .with("lyapunov", 0.0);
    }
}
