package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.Evaluation;
import org.separatrix.algebra.account.Account;
import org.separatrix.algebra.exact.AlgebraicNumber;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.dynamics.ClassifiedEquilibrium;
import org.separatrix.api.local.CentreProof;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Quantity;
import org.separatrix.dynamics.integrals.CentreSearch;
import org.separatrix.numerics.linear.Eigenvectors;

/**
 * An isolated equilibrium. What it inherits from {@link Equilibrium} is in the states of the reduced model; {@link
 * #state} and its kin are in all states. Where the rates have no derivative, the eigenvalues are NaN and undecided.
 * Immutable.
 */
public final class EquilibriumPoint implements ClassifiedEquilibrium {

    private final Conservation conservation;
    private final LocatedEquilibrium located;
    private final Classification classification;
    private final List<Eigenvalue> eigenvalues;
    private final int[] reducedPlaces;
    private @Nullable List<Expr> spelled;
    private @Nullable List<List<Complex>> vectors;

    EquilibriumPoint(Conservation conservation, LocatedEquilibrium located, Classification classification) {
        this.conservation = conservation;
        this.located = located;
        this.classification = classification;
        List<String> all = conservation.model().stateNames();
        reducedPlaces = new int[located.jacobian().size()];
        List<Eigenvalue> sorted = new ArrayList<>();
        for (int i = 0; i < reducedPlaces.length; i++) {
            reducedPlaces[i] =
                    all.indexOf(conservation.reduced().states().get(i).name());
            Eigenvalue next = located.eigenvalues().isEmpty()
                    ? new Eigenvalue(Complex.NaN, Sign.UNDECIDED, Sign.UNDECIDED, 1)
                    : located.eigenvalues().get(i);
            int place = i;
            while (place > 0 && precedes(next.value(), sorted.get(place - 1).value())) {
                place--;
            }
            sorted.add(place, next);
        }
        eigenvalues = List.copyOf(sorted);
    }

    private static boolean precedes(Complex a, Complex b) {
        return a.getReal() != b.getReal() ? a.getReal() > b.getReal() : a.getImaginary() > b.getImaginary();
    }

    EquilibriumPoint with(Classification verdict) {
        return new EquilibriumPoint(conservation, located, verdict);
    }

    @Override
    public List<String> states() {
        return conservation.reduced().stateNames();
    }

    @Override
    public List<Expr> rates() {
        return conservation.reduced().rates();
    }

    @Override
    public Map<String, Expr> parameters() {
        return conservation.reduced().values(Set.of());
    }

    @Override
    public Optional<List<Expr>> exactLocation() {
        return exactState().map(this::restricted);
    }

    /** The reduced states as elements of one number field, which for a rational model also holds the constants of its rates. */
    public Optional<List<AlgebraicNumber>> algebraicLocation() {
        return located.exact().isEmpty() ? Optional.empty() : Optional.of(restricted(located.exact()));
    }

    private <T> List<T> restricted(List<T> all) {
        List<T> some = new ArrayList<>();
        for (int place : reducedPlaces) {
            some.add(all.get(place));
        }
        return some;
    }

    @Override
    public double[] location() {
        double[] location = new double[reducedPlaces.length];
        for (int i = 0; i < location.length; i++) {
            location[i] = located.coordinates().get(reducedPlaces[i]).value();
        }
        return location;
    }

    @Override
    public double[] error() {
        return restricted(located.coordinates()).stream()
                .mapToDouble(Coordinate::error)
                .toArray();
    }

    @Override
    public double[][] jacobian() {
        double[][] matrix = new double[reducedPlaces.length][reducedPlaces.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = located.jacobian().get(i).get(j);
            }
        }
        return matrix;
    }

    @Override
    public List<Eigenvalue> eigenvalues() {
        return eigenvalues;
    }

    @Override
    public boolean isOnContinuum() {
        return false;
    }

    @Override
    public Optional<CentreProof> centreProof(Monitor monitor) {
        return CentreSearch.at(this, monitor);
    }

    @Override
    public double[] state() {
        double[] state = new double[located.coordinates().size()];
        for (int i = 0; i < state.length; i++) {
            state[i] = located.coordinates().get(i).value();
        }
        return state;
    }

    /** All states as rationals, square roots or {@link Expr.Root}s, where they are known exactly. */
    public synchronized Optional<List<Expr>> exactState() {
        if (spelled == null) {
            try {
                spelled = Budget.run(ExactSeconds.MINIMAL_POLYNOMIALS, Monitor.NONE, this::spell);
            } catch (Budget.Exceeded tooLong) {
                spelled = List.of();
            }
        }
        return spelled.isEmpty() ? Optional.empty() : Optional.of(spelled);
    }

    private List<Expr> spell() {
        List<Expr> formulas = new ArrayList<>();
        for (AlgebraicNumber value : located.exact()) {
            formulas.add(value.expr());
        }
        return List.copyOf(formulas);
    }

    /** The signs of all states. */
    public List<Sign> signs() {
        return located.coordinates().stream().map(Coordinate::sign).toList();
    }

    @Override
    public boolean isFeasible() {
        List<Quantity> states = conservation.model().states();
        for (int i = 0; i < states.size(); i++) {
            if (states.get(i).isPopulation() && located.coordinates().get(i).sign() == Sign.NEGATIVE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isInside() {
        Account account = conservation.account();
        if (account.walls().isEmpty() || !isFeasible()) {
            return isFeasible();
        }
        Map<String, Double> values = new HashMap<>(Evaluation.parameters(conservation.model()));
        values.putAll(byName(boxed(state())));
        return account.isInside(values);
    }

    @Override
    public boolean isProved() {
        return located.proved();
    }

    @Override
    public boolean isSmooth() {
        return !located.eigenvalues().isEmpty();
    }

    @Override
    public Classification classification() {
        return classification;
    }

    /** The type, such as {@code stable-focus}. */
    public String type() {
        return classification.type();
    }

    /**
     * A unit eigenvector in the reduced states for each eigenvalue. A multiple eigenvalue with too few eigenvectors has
     * the last repeated. Empty where the rates have no derivative.
     */
    public synchronized List<List<Complex>> eigenvectors() {
        if (vectors == null) {
            vectors = isSmooth() ? List.copyOf(Eigenvectors.all(jacobian(), eigenvalues)) : List.of();
        }
        return vectors;
    }

    /**
     * The direction in the reduced states along which almost all orbits arrive or leave. There is one where no two real
     * parts have opposite signs, and the eigenvalue nearest the imaginary axis is real and alone.
     */
    public Optional<double[]> slowDirection() {
        int last = eigenvalues.size() - 1;
        boolean rising = eigenvalues.get(0).realSign() == Sign.POSITIVE;
        if (last == 0 || (rising && eigenvalues.get(last).realSign() == Sign.NEGATIVE)) {
            return Optional.empty();
        }
        int slow = rising ? last : 0;
        double next = eigenvalues.get(rising ? last - 1 : 1).value().getReal();
        if (eigenvalues.get(slow).imaginarySign() != Sign.ZERO
                || eigenvalues.get(slow).value().getReal() == next) {
            return Optional.empty();
        }
        return Optional.of(parts(eigenvectors().get(slow), true));
    }

    private static double[] parts(List<Complex> vector, boolean real) {
        double[] parts = new double[vector.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = real ? vector.get(i).getReal() : vector.get(i).getImaginary();
        }
        return parts;
    }

    /** The entry in the JSON field {@code equilibria}, with points and vectors in all states. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("state", byName(boxed(state())));
        data.put("feasible", isFeasible());
        data.put("inside", isInside());
        data.put("type", type());
        data.put("reason", classification.reason());
        List<Complex> values = new ArrayList<>();
        for (Eigenvalue eigenvalue : isSmooth() ? eigenvalues : List.<Eigenvalue>of()) {
            values.add(eigenvalue.value());
        }
        data.put("eigenvalues", values);
        List<Map<String, Complex>> named = new ArrayList<>();
        for (List<Complex> vector : eigenvectors()) {
            named.add(byName(inAllStates(vector)));
        }
        data.put("eigenvectors", named);
        Optional<double[]> slow = slowDirection();
        data.put("slowDirection", slow.isEmpty() ? null : byName(boxed(inAllStates(slow.get()))));
        if (located.exact().isEmpty()) {
            data.put(
                    "error",
                    byName(located.coordinates().stream().map(Coordinate::error).toList()));
            data.put("proved", located.proved());
        }
        for (var detail : classification.details().entrySet()) {
            data.putIfAbsent(detail.getKey(), detail.getValue());
        }
        return data;
    }

    /** A vector of the reduced model as a unit vector in all states. */
    public List<Complex> inAllStates(List<Complex> vector) {
        double[] re = conservation.expandDirection(parts(vector, true));
        double[] im = conservation.expandDirection(parts(vector, false));
        List<Complex> full = new ArrayList<>();
        for (int i = 0; i < re.length; i++) {
            full.add(new Complex(re[i], im[i]));
        }
        return Eigenvectors.normalised(full);
    }

    /** A direction of the reduced model as a unit vector in all states. */
    public double[] inAllStates(double[] direction) {
        List<Complex> vector = new ArrayList<>();
        for (double entry : direction) {
            vector.add(new Complex(entry));
        }
        return parts(inAllStates(vector), true);
    }

    private static List<Double> boxed(double[] values) {
        List<Double> boxed = new ArrayList<>();
        for (double value : values) {
            boxed.add(value);
        }
        return boxed;
    }

    private <T> Map<String, T> byName(List<T> values) {
        Map<String, T> named = new LinkedHashMap<>();
        for (Quantity state : conservation.model().states()) {
            named.put(state.name(), values.get(named.size()));
        }
        return named;
    }
}
