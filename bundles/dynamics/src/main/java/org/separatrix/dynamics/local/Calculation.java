package org.separatrix.dynamics.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.NoFormulaException;
import org.separatrix.toolbox.scalar.Polynomial;
import org.separatrix.toolbox.scalar.Scalar;

/** What the normal-form calculators share: their limits, their fall-back to floating point, and their notation. */
public final class Calculation {
    /** The processor time for formulas in symbols, and again for floating point. */
    private static final double SECONDS = 30;

    /** Exact numbers are a nicety, and are given up sooner. */
    private static final double EXACT_SECONDS = 10;

    private Calculation() {}

    /**
     * Does the work on the problem's most exact germ, and in floating point if that fails. What had to be given up
     * becomes a warning that starts with the subject, such as "The Hopf normal form".
     */
    public static Result run(
            String subject, NormalFormProblem problem, Monitor monitor, BiConsumer<Germ, Result.Builder> work) {
        boolean symbolic = problem.symbolicLocation().isPresent();
        Result.Builder exact = Result.builder(subject);
        Optional<String> obstacle =
                attempt(symbolic ? SECONDS : EXACT_SECONDS, monitor, () -> work.accept(Germ.of(problem), exact));
        if (obstacle.isEmpty()) {
            return exact.build();
        }
        Result.Builder rounded = Result.builder(subject)
                .warn(subject + (symbolic ? " is given in numbers, not in symbols: " : " is rounded, not exact: ")
                        + obstacle.get() + ".");
        return attempt(SECONDS, monitor, () -> work.accept(Germ.rounded(problem), rounded))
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

    /** New variables such as n1, n2, …. The letter is repeated if the model has taken one of those names. */
    public static List<Expr> variables(String letter, int count, NormalFormProblem problem) {
        Set<String> taken = new HashSet<>(problem.freeSymbols().keySet());
        if (!letter.equals("n")) {
            taken.addAll(problem.equilibrium().states());
        }
        String stem = letter;
        while (!Collections.disjoint(names(stem, count), taken)) {
            stem += letter;
        }
        return names(stem, count).stream().map(Expr::symbol).toList();
    }

    private static List<String> names(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
    }

    /** The rates of these variables. */
    public static List<Expr> rates(List<Expr> variables) {
        return variables.stream().map(variable -> Expr.symbol(variable + "'")).toList();
    }

    /** Displayed equations with these sides. */
    public static Block equations(List<Expr> left, List<Expr> right) {
        return new Block.Equations(IntStream.range(0, left.size())
                .mapToObj(i -> new Block.Equation(left.get(i), right.get(i)))
                .toList());
    }

    /** The equations u = x - x₀. */
    public static Block shift(Germ germ, List<Expr> u) {
        return equations(
                u,
                IntStream.range(0, germ.size())
                        .mapToObj(i -> Expr.symbol(germ.states().get(i))
                                .plus(germ.domain().spell(germ.location().get(i).negate())))
                        .toList());
    }

    /** Formulas in a row, with commas between them. */
    public static Text listed(List<Expr> formulas) {
        List<Object> parts = new ArrayList<>();
        formulas.forEach(formula -> parts.addAll(parts.isEmpty() ? List.of(formula) : List.of(", ", formula)));
        return Text.of(parts.toArray());
    }

    /** The entries of a vector as formulas to read. */
    public static List<Expr> entries(Germ germ, Matrix vector) {
        return vector.entries().stream().map(germ.domain()::spell).toList();
    }
}
