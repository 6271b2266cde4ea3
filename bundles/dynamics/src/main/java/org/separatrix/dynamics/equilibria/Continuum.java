package org.separatrix.dynamics.equilibria;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * A curve, a surface or a higher set of equilibria.
 *
 * @param dimension 1 for a curve
 * @param equations formulas in the reduced states alone that are all zero on it; none if every point is at rest
 */
public record Continuum(int dimension, List<Expr> equations) {
    /** Copies the equations. */
    public Continuum {
        equations = List.copyOf(equations);
    }

    /** One formula that is zero on it: its only equation, or else the sum of their squares. */
    public Expr equation() {
        return equations.size() == 1
                ? equations.get(0)
                : Expr.sum(equations.stream()
                        .map(equation -> equation.pow(Rational.of(2)))
                        .toList());
    }

    /** The entry in the JSON field {@code continua}. */
    public Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("equation", equation());
        data.put("equations", equations);
        data.put("dimension", dimension);
        return data;
    }
}
