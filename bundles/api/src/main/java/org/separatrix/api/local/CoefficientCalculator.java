package org.separatrix.api.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.separatrix.api.Monitor;

/**
 * Typed coefficients of normal forms. A {@link NormalFormCalculator} that also implements this serves classifiers,
 * diagrams and atlases; those of plug-ins are asked before Separatrix's own. Override the methods that you can answer.
 *
 * <p>The caller has established the kind of the point, so that need not be checked. Coefficients are wanted up to the
 * degree {@link NormalFormProblem#order}, and the first always. A list may end at the first that is not proved to be
 * zero, except at a {@link Precision#LOCATED} point, where the caller takes the earlier ones to be zero.
 *
 * <p>An empty answer passes the question to the next calculator. Where the coefficients do not exist or cannot be
 * bounded, as where the rates are not smooth, throw an {@link ArithmeticException} whose message is a clause that says
 * why. The caller limits the time; the monitor is for cancellation.
 */
@ConsumerType
public interface CoefficientCalculator {
    /** Passes on every question. */
    CoefficientCalculator NONE = firstOf(List.of());

    /** Gives the first answer of those among these calculators that have typed coefficients. */
    static CoefficientCalculator firstOf(List<? extends NormalFormCalculator> calculators) {
        List<CoefficientCalculator> typed = new ArrayList<>();
        for (NormalFormCalculator calculator : calculators) {
            if (calculator instanceof CoefficientCalculator candidate) {
                typed.add(candidate);
            }
        }
        return new FirstAnswer(typed);
    }

    /**
     * The form at a point whose only eigenvalues on the imaginary axis are a simple pair ±iω.
     *
     * @param frequency ω, to about the accuracy of the point
     */
    default Optional<NormalForm.Hopf> hopf(NormalFormProblem problem, double frequency, Monitor monitor) {
        return Optional.empty();
    }

    /** The form at a point whose only eigenvalue on the imaginary axis is a simple zero. */
    default Optional<NormalForm.Fold> fold(NormalFormProblem problem, Monitor monitor) {
        return Optional.empty();
    }

    /** The form at a point whose only eigenvalue on the imaginary axis is a double zero with one eigenvector. */
    default Optional<NormalForm.BogdanovTakens> bogdanovTakens(NormalFormProblem problem, Monitor monitor) {
        return Optional.empty();
    }
}
