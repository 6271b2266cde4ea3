package org.separatrix.dynamics.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.numerics.linear.Eigenvalues;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.scalar.Matrix;

/**
 * A point that was located numerically, as a question for the calculators. Curves ask thousands of these, so the
 * Jacobian and its eigenvalues are computed only for a calculator that wants them.
 */
@SuppressWarnings("ArrayRecordComponent") // a state that nobody changes
record LocatedProblem(
        Model model,
        double[] state,
        Map<String, Expr> freeSymbols,
        Map<String, Expr> boundParameters,
        CriticalSpectrum critical,
        int order)
        implements NormalFormProblem, Equilibrium {
    @Override
    public Equilibrium equilibrium() {
        return this;
    }

    @Override
    public Precision precision() {
        return Precision.LOCATED;
    }

    @Override
    public Optional<List<List<Expr>>> basis() {
        return Optional.empty();
    }

    @Override
    public Optional<List<Expr>> symbolicLocation() {
        return Optional.empty();
    }

    @Override
    public List<String> states() {
        return model.stateNames();
    }

    @Override
    public List<Expr> rates() {
        return model.rates();
    }

    @Override
    public Map<String, Expr> parameters() {
        Map<String, Expr> all = new LinkedHashMap<>(freeSymbols);
        boundParameters.forEach((name, formula) -> all.put(name, formula.substitute(freeSymbols)));
        return all;
    }

    @Override
    public Optional<List<Expr>> exactLocation() {
        return Optional.empty();
    }

    @Override
    public double[] location() {
        return state.clone();
    }

    @Override
    public double[] error() {
        return Arrays.stream(state)
                .map(x -> Precision.LOCATION_ERROR * Math.abs(x))
                .toArray();
    }

    @Override
    public double[][] jacobian() {
        Matrix a = Germ.of(this).jacobian();
        double[][] rows = new double[a.rows()][];
        Arrays.setAll(
                rows,
                i -> IntStream.range(0, a.columns())
                        .mapToDouble(j -> a.get(i, j).value())
                        .toArray());
        return rows;
    }

    @Override
    public List<Eigenvalue> eigenvalues() {
        return critical.of(jacobian()).stream()
                .sorted(Comparator.comparing(Eigenvalue::value, Eigenvalues.ORDER))
                .toList();
    }

    @Override
    public boolean isOnContinuum() {
        return false;
    }
}
