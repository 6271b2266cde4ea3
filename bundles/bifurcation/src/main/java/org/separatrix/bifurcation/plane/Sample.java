package org.separatrix.bifurcation.plane;

import java.util.Map;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * A point of the parameter plane that stands for a stratum.
 *
 * @param p the first parameter, rounded
 * @param q the second parameter, rounded
 * @param first the first parameter as a constant formula
 * @param second the second parameter as a constant formula
 * @param exact whether the formulas lie on the stratum itself, and not merely within rounding of it
 */
public record Sample(double p, double q, Expr first, Expr second, boolean exact) {
    /** The decimals nearest to a point {p, q} of a curve that is known only numerically. */
    public static Sample near(double[] point) {
        return new Sample(point[0], point[1], Rational.decimal(point[0]), Rational.decimal(point[1]), false);
    }

    /** A point with rational coordinates that lies on its stratum. */
    public static Sample of(Rational p, Rational q) {
        return new Sample(p.doubleValue(), q.doubleValue(), p, q, true);
    }

    /** Whether both formulas are mere decimals near the stratum. */
    public boolean isRounded() {
        return !exact && first instanceof Rational && second instanceof Rational;
    }

    /** The parameters {p, q}. */
    public double[] parameters() {
        return new double[] {p, q};
    }

    /** The formulas by the names of the box's parameters. */
    public Map<String, Expr> values(ParameterBox box) {
        return Map.of(box.first().name(), first, box.second().name(), second);
    }
}
