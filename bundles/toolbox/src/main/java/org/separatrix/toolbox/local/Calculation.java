package org.separatrix.toolbox.local;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.Polynomial;
import org.separatrix.toolbox.scalar.Scalar;

/** The work behind a calculator's report: exact within a limit of time, and else in floating point. */
public final class Calculation {

    private Calculation() {}

    /**
     * Does the work on the problem's most exact germ, and in floating point if that fails. What had to be given up
     * becomes a warning that starts with the subject, such as "The Hopf normal form".
     */
    public static Result run(
            String subject, NormalFormProblem problem, Monitor monitor, BiConsumer<Germ, Result.Builder> work) {
        boolean symbolic = problem.symbolicLocation().isPresent();
        Result.Builder exact = Result.builder(subject);
        Optional<String> obstacle = attempt(
                symbolic ? ExactSeconds.NORMAL_FORM : ExactSeconds.EXACT_NORMAL_FORM,
                monitor,
                () -> work.accept(Germ.readable(problem), exact));
        if (obstacle.isEmpty()) {
            return exact.build();
        }
        Result.Builder rounded = Result.builder(subject)
                .warn(subject + (symbolic ? " is given in numbers, not in symbols: " : " is rounded, not exact: ")
                        + obstacle.get() + ".");
        return attempt(ExactSeconds.NORMAL_FORM, monitor, () -> work.accept(Germ.rounded(problem), rounded))
                .map(reason -> Result.builder(subject).warn(subject + " was not computed: " + reason + "."))
                .orElse(rounded)
                .build();
    }

    private static Optional<String> attempt(double seconds, Monitor monitor, Runnable work) {
        try {
            return Budget.run(seconds, monitor, () -> {
                work.run();
                return Optional.empty();
            });
        } catch (Budget.Exceeded | ArithmeticException obstacle) {
            return Optional.of(String.valueOf(obstacle.getMessage()));
        }
    }

    /** Refuses formulas for a point whose Jacobian has so many zero eigenvalues only at the symbols' own values. */
    public static void requireZeros(Germ germ, int count) {
        if (germ.jacobian().entries().stream().anyMatch(Scalar::isSymbolic)) {
            Polynomial p = germ.jacobian().characteristicPolynomial();
            for (int k = 0; k < count; k++) {
                if (!p.get(k).isZero()) {
                    throw new NoFormulaException("an eigenvalue is zero only where " + p.get(k)
                            + " = 0, so --set a parameter to the formula that solves this");
                }
            }
        }
    }
}
