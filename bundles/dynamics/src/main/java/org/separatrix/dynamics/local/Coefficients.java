package org.separatrix.dynamics.local;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Taylor;

/**
 * The critical coefficients of a model in floating point, at points that were located numerically and are taken to be
 * critical. Eigenvectors have length 1. Safe to share between threads.
 */
public final class Coefficients {
    /** The relative error allowed for in a point that Newton's method has located. */
    private static final double LOCATION_ERROR = 1e-12;

    private final Model model;
    private final List<String> free;
    private final Map<String, Expr> bound;

    private Coefficients(Model model, List<String> free) {
        this.model = model;
        this.free = List.copyOf(free);
        bound = model.values(Set.copyOf(free));
    }

    /** For a model without conserved totals, and the parameters whose values each call gives. */
    public static Coefficients of(Model model, List<String> free) {
        return new Coefficients(model, free);
    }

    /** The flow w' = quadratic w² + cubic w³ along a direction. The first changes sign with the direction. */
    @SuppressWarnings("ArrayRecordComponent") // a vector, handed to one caller
    public record Fold(double[] direction, Estimate quadratic, Estimate cubic) {}

    /** The normal form w₀' = w₁, w₁' = a w₀² + b w₀w₁. */
    public record Takens(Estimate a, Estimate b) {}

    /** The first so many Lyapunov coefficients at a Hopf point of about this frequency. */
    public List<Estimate> lyapunov(double[] state, double[] values, double frequency, int count) {
        try {
            HopfReduction hopf = HopfReduction.near(germ(state, values), Math.abs(frequency));
            return IntStream.rangeClosed(1, count)
                    .mapToObj(k -> Estimate.of(hopf.lyapunov(k)))
                    .toList();
        } catch (ArithmeticException singular) {
            return Collections.nCopies(count, Estimate.UNKNOWN);
        }
    }

    /** The coefficients at a point with a simple zero eigenvalue. */
    public Fold fold(double[] state, double[] values) {
        try {
            ZeroReduction zero = new ZeroReduction(germ(state, values));
            return new Fold(zero.direction().direction(), zero.normalised(2), zero.normalised(3));
        } catch (ArithmeticException singular) {
            return new Fold(new double[state.length], Estimate.UNKNOWN, Estimate.UNKNOWN);
        }
    }

    /** The coefficients at a Bogdanov-Takens point. */
    public Takens doubleZero(double[] state, double[] values) {
        Takens unknown = new Takens(Estimate.UNKNOWN, Estimate.UNKNOWN);
        try {
            return DoubleZero.of(germ(state, values))
                    .map(form -> new Takens(form.normalised(form.a()), form.normalised(form.b())))
                    .orElse(unknown);
        } catch (ArithmeticException singular) {
            return unknown;
        }
    }

    private Germ germ(double[] state, double[] values) {
        FieldTower domain = FieldTower.floating();
        Map<String, Scalar> constants = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            constants.put(free.get(i), located(values[i]));
        }
        bound.forEach((name, formula) -> constants.put(name, Taylor.value(formula, domain, constants)));
        List<Scalar> location =
                Arrays.stream(state).mapToObj(Coefficients::located).toList();
        return new Germ(model.stateNames(), model.rates(), domain, constants, location);
    }

    private static Scalar located(double x) {
        return Scalar.near(x, LOCATION_ERROR * Math.abs(x));
    }
}
