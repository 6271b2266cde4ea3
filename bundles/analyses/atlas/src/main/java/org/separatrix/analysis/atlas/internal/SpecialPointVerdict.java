package org.separatrix.analysis.atlas.internal;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.toolbox.local.Criticality;

/**
 * The type at a Bautin point, a cusp or a pitchfork that is known to rounding. A classifier may not be able to tell that the first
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

    /** At a cusp or a pitchfork. The classifiers' verdict stands if they too saw that the quadratic coefficient is zero. */
    Classification atTripleZero(Equilibrium point, Monitor monitor) {
        Classification verdict = solvers.classify(point, monitor);
        Criticality spectrum = Criticality.of(point);
        if (!spectrum.is(1, 0)
                || verdict.form().orElse(null) instanceof NormalForm.Fold fold
                        && fold.leadingDegree() > 2
                        && fold.coefficient(fold.leadingDegree()).isClear()) {
            return verdict;
        }
        return coefficients
                .fold(point.location(), parameters, 3)
                .filter(Coefficient::isClear)
                .map(cubic -> weakNode(cubic, spectrum, verdict))
                .orElse(verdict);
    }

    /** It keeps what else the classifiers found, such as the centre direction. */
    private static Classification weakNode(Coefficient cubic, Criticality spectrum, Classification verdict) {
        boolean attracting = cubic.sign() == Sign.NEGATIVE;
        EquilibriumKind node = attracting ? EquilibriumKind.STABLE_WEAK_NODE : EquilibriumKind.UNSTABLE_WEAK_NODE;
        boolean opposed = (attracting ? spectrum.unstable() : spectrum.stable()) > 0;
        Classification weak = Classification.of(
                (opposed ? EquilibriumKind.WEAK_SADDLE : node).id(),
                "One eigenvalue is zero, the quadratic coefficient is zero here, and the cubic one is "
                        + (attracting ? "negative." : "positive."));
        for (var detail : verdict.details().entrySet()) {
            weak = weak.with(detail.getKey(), detail.getValue());
        }
        return weak.with("degree", 3).with("coefficient", cubic.value());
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
