package org.separatrix.classifier.degenerate.internal;

import java.util.List;
import java.util.Optional;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.dynamics.integrals.CentreProof;
import org.separatrix.dynamics.local.Criticality;
import org.separatrix.dynamics.local.Germ;
import org.separatrix.dynamics.local.HopfReduction;
import org.separatrix.toolbox.scalar.Scalar;

/** One imaginary pair: the first Lyapunov coefficient that is not zero decides, or else a proof of closed orbits. */
final class ImaginaryPair {
    /** Three settle every quadratic field in the plane; the work grows steeply with each. */
    static final int MOST_COEFFICIENTS = 6;

    /** The processor time for a proof of closed orbits. */
    private static final double PROOF_SECONDS = 5;

    private ImaginaryPair() {}

    static Verdict judge(Equilibrium point, Germ germ, Criticality spectrum, Monitor monitor) {
        HopfReduction hopf = HopfReduction.of(germ, spectrum.frequencies().get(0));
        double omega = hopf.frequency().value();
        Scalar first = hopf.lyapunov(1);
        Optional<Verdict> centre = first.mayBeZero() ? centre(point, omega, monitor) : Optional.empty();
        Verdict verdict = centre.orElseGet(() -> focus(hopf.lyapunovUpToFirst(MOST_COEFFICIENTS), omega, spectrum))
                .with("frequency", omega);
        return verdict.with("lyapunov", first.mayBeZero() ? 0.0 : first.value());
    }

    private static Optional<Verdict> centre(Equilibrium point, double omega, Monitor monitor) {
        Optional<CentreProof> centre;
        try {
            centre = Budget.run(PROOF_SECONDS, monitor, () -> CentreProof.prove(point, omega));
        } catch (Budget.Exceeded | ArithmeticException noProof) {
            return Optional.empty();
        }
        String where = point.states().size() == 2 ? "near it" : "on its centre manifold";
        return centre.map(proved -> {
            Classification type = Classification.of(
                    "center",
                    "The eigenvalues include ±iω, and the orbits " + where + " are closed: " + proved.proof() + ".");
            return new Verdict(
                    proved.integral().map(h -> type.with("firstIntegral", h)).orElse(type), true);
        });
    }

    private static Verdict focus(List<Scalar> coefficients, double omega, Criticality spectrum) {
        int order = coefficients.size();
        Scalar last = coefficients.get(order - 1);
        if (last.vanishes()) {
            return Verdict.beyond("The eigenvalues include ±iω and the first " + order + " Lyapunov coefficients are"
                    + " zero. This suggests a center, but no first integral or symmetry was found to prove it.");
        }
        String name = "the Lyapunov coefficient l" + order + (order == 1 ? "" : ", the first that may not be zero,");
        if (last.mayBeZero()) {
            return Verdict.open("The eigenvalues include ±iω, and " + name + " is within its error of zero.");
        }
        boolean attracting = last.sign() == Sign.NEGATIVE;
        String reason = "The eigenvalues include ±iω, and " + name.replace("may not be", "is not")
                + (attracting ? " is negative" : " is positive")
                + (attracting && spectrum.unstable() > 0 ? ", but another eigenvalue repels." : ".");
        String type = attracting && spectrum.unstable() == 0 ? "stable-weak-focus" : "unstable-weak-focus";
        return new Verdict(
                Classification.of(type, reason).with("degree", 2 * order + 1).with("coefficient", omega * last.value()),
                true);
    }
}
