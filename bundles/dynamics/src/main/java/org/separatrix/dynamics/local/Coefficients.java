package org.separatrix.dynamics.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.algebra.ByName;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.toolbox.linear.Dense;

/**
 * Asks the installed calculators for the coefficients of a model at points that were located numerically and are taken
 * to be critical. Safe to share between threads.
 */
public final class Coefficients {
    private final Model model;
    private final List<String> free;
    private final Map<String, Expr> bound;
    private final CoefficientCalculator calculators;
    private final Monitor monitor;

    /** For a model without conserved totals, and the parameters whose values each call gives. */
    public Coefficients(Model model, List<String> free, Solvers solvers, Monitor monitor) {
        this.model = model;
        this.free = List.copyOf(free);
        this.monitor = monitor.quiet();
        bound = model.values(Set.copyOf(free));
        calculators = solvers.coefficients();
    }

    /**
     * The Lyapunov coefficient lₖ at a Hopf point of about this frequency: {@link Coefficient#UNKNOWN} where it does not
     * exist, and nothing if no calculator gives it.
     */
    public Optional<Coefficient> lyapunov(double[] state, double[] values, double frequency, int k) {
        try {
            return calculators
                    .hopf(problem(state, values, new CriticalSpectrum(0, 1), 2 * k + 1), Math.abs(frequency), monitor)
                    .map(form -> form.lyapunov(k));
        } catch (ArithmeticException singular) {
            return Optional.of(Coefficient.UNKNOWN);
        }
    }

    /** The coefficient of one degree at a simple zero eigenvalue, if it exists and a calculator gives it. */
    public Optional<Coefficient> fold(double[] state, double[] values, int degree) {
        try {
            return calculators
                    .fold(problem(state, values, new CriticalSpectrum(1, 0), degree), monitor)
                    .map(form -> form.coefficient(degree));
        } catch (ArithmeticException singular) {
            return Optional.empty();
        }
    }

    /** The form at a Bogdanov-Takens point, if it exists and a calculator gives it. */
    public Optional<NormalForm.BogdanovTakens> bogdanovTakens(double[] state, double[] values) {
        try {
            return calculators.bogdanovTakens(problem(state, values, new CriticalSpectrum(2, 0), 2), monitor);
        } catch (ArithmeticException singular) {
            return Optional.empty();
        }
    }

    private NormalFormProblem problem(double[] state, double[] values, CriticalSpectrum critical, int order) {
        if (!Dense.isFinite(state) || !Dense.isFinite(values)) {
            throw new ArithmeticException("the point is not finite");
        }
        Map<String, Expr> located = ByName.of(free, i -> Rational.decimal(values[i]));
        return new LocatedProblem(model, state, located, bound, critical, order);
    }
}
