package org.separatrix.dynamics.equilibria;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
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
import org.separatrix.numerics.linear.Eigenvalues;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * An isolated equilibrium. What it inherits from {@link Equilibrium} is in the states of the reduced model; {@link
 * #state} and its kin are in all states. Where the rates have no derivative, the eigenvalues are NaN and undecided.
 * Immutable.
 */
public final class EquilibriumPoint implements ClassifiedEquilibrium {

    private static final Eigenvalue UNDEFINED = new Eigenvalue(Complex.NaN, Sign.UNDECIDED, Sign.UNDECIDED, 1);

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
        reducedPlaces = states().stream().mapToInt(all::indexOf).toArray();
        eigenvalues = located.eigenvalues().isEmpty()
                ? Collections.nCopies(reducedPlaces.length, UNDEFINED)
                : located.eigenvalues().stream()
                        .sorted(Comparator.comparing(Eigenvalue::value, Eigenvalues.ORDER))
                        .toList();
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
        return Arrays.stream(reducedPlaces).mapToObj(all::get).toList();
    }

    @Override
    public double[] location() {
        double[] location = new double[reducedPlaces.length];
        Arrays.setAll(location, i -> located.coordinates().get(reducedPlaces[i]).value());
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
        return LinearAlgebra.copy(located.jacobian());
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
        return located.coordinates().stream().mapToDouble(Coordinate::value).toArray();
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
        return located.exact().stream().map(AlgebraicNumber::expr).toList();
    }

    @Override
    public boolean isFeasible() {
        List<Quantity> states = conservation.model().states();
        return IntStream.range(0, states.size())
                .noneMatch(i -> states.get(i).isPopulation()
                        && located.coordinates().get(i).sign() == Sign.NEGATIVE);
    }

    @Override
    public boolean isInside() {
        Account account = conservation.account();
        if (account.walls().isEmpty() || !isFeasible()) {
            return isFeasible();
        }
        Map<String, Double> values = new HashMap<>(Evaluation.parameters(conservation.model()));
        values.putAll(ByName.of(conservation.model().stateNames(), state()));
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
        return vector.stream()
                .mapToDouble(real ? Complex::getReal : Complex::getImaginary)
                .toArray();
    }

    /** The entry in the JSON field {@code equilibria}, with points and vectors in all states. */
    public Map<String, @Nullable Object> data() {
        List<String> names = conservation.model().stateNames();
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("state", ByName.of(names, state()));
        data.put("feasible", isFeasible());
        data.put("inside", isInside());
        data.put("type", type());
        data.put("reason", classification.reason());
        List<Complex> values = eigenvalues.stream().map(Eigenvalue::value).toList();
        data.put("eigenvalues", isSmooth() ? values : List.of());
        Stream<List<Complex>> whole = eigenvectors().stream().map(this::inAllStates);
        data.put(
                "eigenvectors",
                whole.map(vector -> ByName.of(names, vector::get)).toList());
        Optional<double[]> slow = slowDirection();
        data.put("slowDirection", slow.isEmpty() ? null : ByName.of(names, inAllStates(slow.get())));
        if (located.exact().isEmpty()) {
            data.put("error", ByName.of(names, i -> located.coordinates().get(i).error()));
            data.put("proved", located.proved());
        }
        classification.details().forEach(data::putIfAbsent);
        return data;
    }

    /** A vector of the reduced model as a unit vector in all states. */
    private List<Complex> inAllStates(List<Complex> vector) {
        double[] re = conservation.expandDirection(parts(vector, true));
        double[] im = conservation.expandDirection(parts(vector, false));
        return Eigenvectors.normalised(IntStream.range(0, re.length)
                .mapToObj(i -> new Complex(re[i], im[i]))
                .toList());
    }

    /** A direction of the reduced model as a unit vector in all states. */
    public double[] inAllStates(double[] direction) {
        return parts(inAllStates(Arrays.stream(direction).mapToObj(Complex::new).toList()), true);
    }
}
