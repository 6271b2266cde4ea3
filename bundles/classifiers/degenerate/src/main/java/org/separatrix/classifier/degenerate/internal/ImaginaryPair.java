package org.separatrix.classifier.degenerate.internal;

import java.util.Optional;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.local.Criticality;

/** One imaginary pair: the first Lyapunov coefficient that is not zero decides, or else a proof of closed orbits. */
final class ImaginaryPair {
    /** Three settle every quadratic field in the plane; the work grows steeply with each. */
    private static final int MOST_COEFFICIENTS = 6;

    private ImaginaryPair() {}

    static Verdict judge(CriticalPoint point) {
        return point.hopf(1)
                .map(form -> judge(point, form))
                .orElseGet(() -> Verdict.beyond(
                        "The eigenvalues include ±iω, and no calculator gives the Lyapunov coefficients."));
    }

    /** A proof of closed orbits is sought before the higher coefficients, which at a center are dear and all zero. */
    private static Verdict judge(CriticalPoint point, NormalForm.Hopf form) {
        Coefficient first = form.lyapunov(1);
        Optional<Verdict> centre = first.isClear() ? Optional.empty() : centre(point);
        return centre.orElseGet(() -> focus(
                        first.sign() == Sign.ZERO
                                ? point.hopf(MOST_COEFFICIENTS).orElse(form)
                                : form,
                        point.spectrum()))
                .with("frequency", form.frequency().value())
                .with("lyapunov", first.isClear() ? first.value() : 0.0);
    }

    private static Optional<Verdict> centre(CriticalPoint point) {
        String where = point.equilibrium().states().size() == 2 ? "near it" : "on its centre manifold";
        return point.equilibrium().centreProof(point.monitor()).map(proof -> {
            Classification type = Classification.of(
                    "center",
                    "The eigenvalues include ±iω, and the orbits " + where + " are closed: " + proof.reason() + ".");
            return new Verdict(
                    proof.integral().map(h -> type.with("firstIntegral", h)).orElse(type), true);
        });
    }

    private static Verdict focus(NormalForm.Hopf form, Criticality spectrum) {
        int order = form.leadingIndex();
        Coefficient last = form.lyapunov(order);
        if (last.sign() == Sign.ZERO) {
            return Verdict.beyond("The eigenvalues include ±iω and the first " + order + " Lyapunov coefficients are"
                    + " zero. This suggests a center, but no first integral or symmetry was found to prove it.");
        }
        String name = "the Lyapunov coefficient l" + order + (order == 1 ? "" : ", the first that may not be zero,");
        if (!last.isClear()) {
            return Verdict.open("The eigenvalues include ±iω, and " + name + " is within its error of zero.");
        }
        boolean attracting = last.sign() == Sign.NEGATIVE;
        String reason = "The eigenvalues include ±iω, and " + name.replace("may not be", "is not")
                + (attracting ? " is negative" : " is positive")
                + (attracting && spectrum.unstable() > 0 ? ", but another eigenvalue repels." : ".");
        String type = attracting && spectrum.unstable() == 0 ? "stable-weak-focus" : "unstable-weak-focus";
        return new Verdict(Classification.of(type, reason).with(form), true)
                .with("degree", 2 * order + 1)
                .with("coefficient", form.frequency().value() * last.value());
    }
}
