package org.separatrix.engine.dynamics.internal;

import java.util.Arrays;
import java.util.List;
import org.separatrix.algebra.Derivatives;
import org.separatrix.algebra.compile.Kernel;
import org.separatrix.api.dynamics.LevelSet;
import org.separatrix.api.dynamics.ParametricField;
import org.separatrix.api.model.Expr;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.numerics.field.CompiledSystem;

/**
 * A reduction by conserved totals as the API shows it.
 *
 * @param expansion gives all states from the reduced ones
 * @param slopes gives the derivatives of that, row after row
 */
record LevelSetAdapter(Conservation conservation, ParametricField field, Kernel expansion, Kernel slopes)
        implements LevelSet {
    static LevelSet of(Conservation conservation, List<String> free) {
        FieldAdapter field = FieldAdapter.of(conservation.reduced(), free);
        CompiledSystem system = field.system();
        List<Expr> slopes = Derivatives.jacobian(conservation.fullState(), system.stateNames()).stream()
                .flatMap(List::stream)
                .toList();
        return new LevelSetAdapter(
                conservation, field, system.compile(conservation.fullState()), system.compile(slopes));
    }

    @Override
    public List<String> states() {
        return conservation.reduced().stateNames();
    }

    @Override
    public LevelSet at(double... values) {
        return new LevelSetAdapter(conservation, field.at(values), expansion, slopes);
    }

    @Override
    public double[] expand(double[] point) {
        requireValuesOf(states(), point);
        double[] state = new double[conservation.model().states().size()];
        expansion.evaluate(0, point, field.values(), state);
        return state;
    }

    @Override
    public double[] restrict(double[] state) {
        requireValuesOf(conservation.model().stateNames(), state);
        return conservation.restrict(state);
    }

    private static void requireValuesOf(List<String> states, double[] values) {
        if (values.length != states.size()) {
            throw new IllegalArgumentException(values.length + " values for the states " + states);
        }
    }

    @Override
    public double[][] tangents() {
        int columns = field.dimension();
        double[][] rows = new double[conservation.model().states().size()][];
        double[] entries = new double[rows.length * columns];
        slopes.evaluate(0, new double[columns], field.values(), entries);
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * columns, (i + 1) * columns));
        return rows;
    }

    @Override
    public List<String> doubts() {
        return conservation.warnings();
    }
}
