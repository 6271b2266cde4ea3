package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * The curves on which one rate of a planar system is zero. Each factor of a rate is traced on its own, so that
 * branches cross cleanly and a squared factor, across which no sign changes, is found too. Immutable.
 */
public final class Nullclines {
    private final CompiledSystem system;
    private final List<Factor> factors = new ArrayList<>();

    private record Factor(int state, Expr formula, Kernel kernel) {}

    /**
     * One factor's part of a nullcline.
     *
     * @param state the state whose rate is zero
     * @param equation a formula that is zero on it
     * @param branches its pieces within the window
     */
    public record Nullcline(int state, Expr equation, List<List<double[]>> branches) {}

    /** Factors the rates. */
    public Nullclines(CompiledSystem system) {
        this.system = system;
        for (int state = 0; state < 2; state++) {
            List<Expr> parts = new ArrayList<>();
            collect(Formulas.factor(system.formulas().get(state)), parts);
            for (Expr part : parts) {
                factors.add(new Factor(state, part, system.compile(List.of(part))));
            }
        }
    }

    private void collect(Expr formula, List<Expr> parts) {
        if (formula instanceof Expr.Product product) {
            product.operands().forEach(operand -> collect(operand, parts));
        } else if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            if (exponent.signum() > 0) {
                collect(power.base(), parts);
            }
        } else if (!Collections.disjoint(formula.symbols(), system.stateNames())) {
            parts.add(formula);
        }
    }

    /** Every factor's curves in a window, at values of the system's free parameters. */
    public List<Nullcline> in(Window window, double[] values) {
        List<Nullcline> found = new ArrayList<>();
        for (Factor factor : factors) {
            int axis = factor.formula() instanceof Expr.Symbol symbol
                    ? system.stateNames().indexOf(symbol.name())
                    : -1;
            List<List<double[]>> branches = axis < 0 ? zeros(factor.kernel(), values, window) : axis(axis, window);
            found.add(new Nullcline(factor.state(), factor.formula(), branches));
        }
        return found;
    }

    /** The same as marks. */
    List<Mark> marks(Window window, double[] values) {
        List<Mark> marks = new ArrayList<>();
        for (Nullcline nullcline : in(window, values)) {
            String name = system.stateNames().get(nullcline.state());
            for (List<double[]> branch : nullcline.branches()) {
                marks.add(new Mark.Line(branch, 0, Palette.nullcline(nullcline.state(), name)));
            }
        }
        return marks;
    }

    /** The curves on which a compiled formula is zero. */
    static List<List<double[]>> zeros(Kernel kernel, double[] values, Window window) {
        double[] state = new double[2];
        double[] out = new double[1];
        return Contours.of(
                (x, y) -> {
                    state[0] = x;
                    state[1] = y;
                    kernel.evaluate(0, state, values, out);
                    return out[0];
                },
                window);
    }

    private static List<List<double[]>> axis(int zero, Window window) {
        double[] from = window.state(0, 0);
        double[] to = window.state(1, 1);
        boolean shown = from[zero] <= 0 && to[zero] >= 0;
        from[zero] = 0;
        to[zero] = 0;
        return shown ? List.of(List.of(from, to)) : List.of();
    }
}
