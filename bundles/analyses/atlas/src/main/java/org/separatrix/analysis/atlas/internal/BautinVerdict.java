package org.separatrix.analysis.atlas.internal;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.toolbox.local.Criticality;

/**
 * The type at a Bautin point that is known to rounding. No classifier can tell that the first Lyapunov coefficient is
 * zero there; the atlas knows it, so the second decides the type of the equilibrium.
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
record BautinVerdict(Solvers solvers, Coefficients coefficients, double[] parameters) {
    /** The other equilibria, and one whose second coefficient is not certain, are left to the classifiers. */
    Classification classify(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.of(point);
        Optional<Coefficient> second = spectrum.is(0, 1)
                ? coefficients.lyapunov(
                        point.location(), parameters, spectrum.frequencies().get(0), 2)
                : Optional.empty();
        return second.filter(Coefficient::isClear)
                .map(clear -> weakFocus(clear, spectrum))
                .orElseGet(() -> solvers.classify(point, monitor));
    }

    private static Classification weakFocus(Coefficient second, Criticality spectrum) {
        double omega = spectrum.frequencies().get(0);
        boolean attracting = second.sign() == Sign.NEGATIVE;
        String sign = !attracting
                ? "positive."
                : spectrum.unstable() == 0 ? "negative." : "negative, but another eigenvalue repels.";
        return Classification.of(
                        attracting && spectrum.unstable() == 0 ? "stable-weak-focus" : "unstable-weak-focus",
                        "The eigenvalues include ±iω, the Lyapunov coefficient l1 changes its sign here, and l2 is "
                                + sign)
                .with("degree", 5)
                .with("coefficient", omega * second.value())
                .with("frequency", omega)
                .with("lyapunov", 0.0);
    }
}
