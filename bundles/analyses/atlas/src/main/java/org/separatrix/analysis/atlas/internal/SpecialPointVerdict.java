package org.separatrix.analysis.atlas.internal;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.toolbox.local.Criticality;

/**
 * The type at a Bautin point or a cusp that is known to rounding. A classifier may not be able to tell that the first
 * coefficient is zero there; the atlas knows it, so the next one decides the type of the equilibrium.
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
record SpecialPointVerdict(Solvers solvers, Coefficients coefficients, double[] parameters) {
    /** The other equilibria, and one whose second coefficient is not certain, are left to the classifiers. */
    Classification atBautin(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.of(point);
        Optional<Coefficient> second = spectrum.is(0, 1)
                ? coefficients.lyapunov(
                        point.location(), parameters, spectrum.frequencies().get(0), 2)
                : Optional.empty();
        return second.filter(Coefficient::isClear)
                .map(clear -> weakFocus(clear, spectrum))
                .orElseGet(() -> solvers.classify(point, monitor));
    }

    /** The same for a cusp and its cubic coefficient. */
    Classification atCusp(Equilibrium point, Monitor monitor) {
        Criticality spectrum = Criticality.of(point);
        Optional<Coefficient> cubic =
                spectrum.is(1, 0) ? coefficients.fold(point.location(), parameters, 3) : Optional.empty();
        return cubic.filter(Coefficient::isClear)
                .map(clear -> weakNode(clear, spectrum))
                .orElseGet(() -> solvers.classify(point, monitor));
    }

    private static Classification weakNode(Coefficient cubic, Criticality spectrum) {
        boolean attracting = cubic.sign() == Sign.NEGATIVE;
        EquilibriumKind node = attracting ? EquilibriumKind.STABLE_WEAK_NODE : EquilibriumKind.UNSTABLE_WEAK_NODE;
        boolean opposed = (attracting ? spectrum.unstable() : spectrum.stable()) > 0;
        return Classification.of(
                        (opposed ? EquilibriumKind.WEAK_SADDLE : node).id(),
                        "One eigenvalue is zero, the quadratic coefficient changes its sign here, and the cubic one is "
                                + (attracting ? "negative." : "positive."))
                .with("degree", 3)
                .with("coefficient", cubic.value());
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
