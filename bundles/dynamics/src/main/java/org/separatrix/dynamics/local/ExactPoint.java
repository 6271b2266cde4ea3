package org.separatrix.dynamics.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.PolynomialRoots;
import org.separatrix.toolbox.scalar.Scalar;

/** An equilibrium at given exact coordinates, which no search had to find. Immutable. */
public final class ExactPoint implements Equilibrium {
    private final List<String> states;
    private final List<Expr> rates;
    private final Map<String, Expr> parameters;
    private final List<Expr> coordinates;
    private final boolean onContinuum;
    private final Linearisation linearisation;

    private record Linearisation(List<Estimate> location, List<List<Double>> jacobian, List<Eigenvalue> eigenvalues) {}

    private ExactPoint(ExactPoint other) {
        states = other.states;
        rates = other.rates;
        parameters = other.parameters;
        coordinates = other.coordinates;
        linearisation = other.linearisation;
        onContinuum = true;
    }

    private ExactPoint(Model model, List<Expr> coordinates, Linearisation linearisation) {
        states = model.stateNames();
        rates = model.rates();
        parameters = model.values(Set.of());
        this.coordinates = List.copyOf(coordinates);
        this.linearisation = linearisation;
        onContinuum = false;
    }

    /**
     * The point with these constant coordinates, if it is proved to be an equilibrium at which the rates are smooth and
     * have an exact Jacobian. The caller sets a {@link Budget}.
     */
    public static Optional<ExactPoint> at(Model model, List<Expr> coordinates) {
        try {
            Germ germ = Germ.exact(model.stateNames(), model.rates(), model.values(Set.of()), coordinates);
            if (!germ.isAtRest() || !germ.jacobian().isExact()) {
                return Optional.empty();
            }
            return Optional.of(new ExactPoint(model, coordinates, linearise(germ)));
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
    }

    private static Linearisation linearise(Germ germ) {
        Matrix a = germ.jacobian();
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        for (PolynomialRoots.Root root :
                PolynomialRoots.of(a.characteristicPolynomial(), germ.domain()).found()) {
            Scalar value = root.value();
            Complex number = new Complex(
                    value.real().vanishes() ? 0 : value.value(),
                    value.imaginary().value());
            Eigenvalue eigenvalue = new Eigenvalue(
                    number, value.real().sign(), value.imaginary().sign(), root.multiplicity());
            eigenvalues.addAll(Collections.nCopies(root.multiplicity(), eigenvalue));
        }
        eigenvalues.sort(
                Comparator.<Eigenvalue>comparingDouble(lambda -> -lambda.value().getReal())
                        .thenComparingDouble(lambda -> -lambda.value().getImaginary()));
        List<List<Double>> rows = IntStream.range(0, a.rows())
                .mapToObj(i -> IntStream.range(0, a.rows())
                        .mapToObj(j -> a.get(i, j).value())
                        .toList())
                .toList();
        return new Linearisation(germ.location().stream().map(Estimate::of).toList(), rows, List.copyOf(eigenvalues));
    }

    /** This point, known to lie on a curve or surface of equilibria. */
    public ExactPoint onContinuum() {
        return new ExactPoint(this);
    }

    @Override
    public List<String> states() {
        return states;
    }

    @Override
    public List<Expr> rates() {
        return rates;
    }

    @Override
    public Map<String, Expr> parameters() {
        return parameters;
    }

    @Override
    public Optional<List<Expr>> exactLocation() {
        return Optional.of(coordinates);
    }

    @Override
    public double[] location() {
        return linearisation.location().stream().mapToDouble(Estimate::value).toArray();
    }

    @Override
    public double[] error() {
        return linearisation.location().stream().mapToDouble(Estimate::error).toArray();
    }

    @Override
    public double[][] jacobian() {
        return linearisation.jacobian().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    @Override
    public List<Eigenvalue> eigenvalues() {
        return linearisation.eigenvalues();
    }

    @Override
    public boolean isOnContinuum() {
        return onContinuum;
    }
}
