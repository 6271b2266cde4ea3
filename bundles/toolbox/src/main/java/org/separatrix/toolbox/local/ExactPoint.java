package org.separatrix.toolbox.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.CentreProof;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.toolbox.scalar.Matrix;
import org.separatrix.toolbox.scalar.PolynomialRoots;
import org.separatrix.toolbox.scalar.Scalar;

/** An equilibrium at given exact coordinates, which no search had to find. It also serves a plug-in's unit tests. Immutable. */
public final class ExactPoint implements Equilibrium {
    private final Model model;
    private final List<Expr> coordinates;
    private final Linearisation linearisation;
    private final boolean onContinuum;
    private final Function<Monitor, Optional<CentreProof>> centreSearch;

    /** The scalars are rounded, since exact ones belong to one thread. */
    private record Linearisation(List<Scalar> location, Matrix jacobian, List<Eigenvalue> eigenvalues) {}

    private ExactPoint(
            Model model,
            List<Expr> coordinates,
            Linearisation linearisation,
            boolean onContinuum,
            Function<Monitor, Optional<CentreProof>> centreSearch) {
        this.model = model;
        this.coordinates = List.copyOf(coordinates);
        this.linearisation = linearisation;
        this.onContinuum = onContinuum;
        this.centreSearch = centreSearch;
    }

    /**
     * The point with these constant coordinates, if it is proved to be an equilibrium at which the rates are smooth and
     * have an exact Jacobian. In a large model this is slow: see {@link WorkLimit}.
     */
    public static Optional<ExactPoint> at(Model model, List<Expr> coordinates) {
        if (coordinates.size() != model.states().size()) {
            throw new IllegalArgumentException(
                    "the point must have " + model.states().size() + " coordinates");
        }
        try {
            Germ germ = Germ.exact(model.stateNames(), model.rates(), model.values(Set.of()), coordinates);
            if (!germ.isAtRest() || !germ.jacobian().isExact()) {
                return Optional.empty();
            }
            return Optional.of(new ExactPoint(model, coordinates, linearise(germ), false, monitor -> Optional.empty()));
        } catch (ArithmeticException undefined) {
            return Optional.empty();
        }
    }

    private static Linearisation linearise(Germ germ) {
        Matrix a = germ.jacobian();
        List<Eigenvalue> eigenvalues = new ArrayList<>();
        for (PolynomialRoots.Root root :
                PolynomialRoots.of(a.characteristicPolynomial(), germ.tower()).found()) {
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
        return new Linearisation(
                germ.location().stream().map(Scalar::approximate).toList(),
                a.map(Scalar::approximate),
                List.copyOf(eigenvalues));
    }

    /** This point, known to lie on a curve or surface of equilibria. */
    public ExactPoint onContinuum() {
        return new ExactPoint(model, coordinates, linearisation, true, centreSearch);
    }

    /** This point with a search that answers {@link #centreProof}; without one, no proof is found. */
    public ExactPoint withCentreSearch(Function<Monitor, Optional<CentreProof>> search) {
        return new ExactPoint(model, coordinates, linearisation, onContinuum, search);
    }

    @Override
    public Optional<CentreProof> centreProof(Monitor monitor) {
        return centreSearch.apply(monitor);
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
        return model.values(Set.of());
    }

    @Override
    public Optional<List<Expr>> exactLocation() {
        return Optional.of(coordinates);
    }

    @Override
    public double[] location() {
        return linearisation.location().stream().mapToDouble(Scalar::value).toArray();
    }

    @Override
    public double[] error() {
        return linearisation.location().stream().mapToDouble(Scalar::error).toArray();
    }

    @Override
    public double[][] jacobian() {
        Matrix rows = linearisation.jacobian().transposed();
        return IntStream.range(0, rows.columns())
                .mapToObj(i -> rows.column(i).entries().stream()
                        .mapToDouble(Scalar::value)
                        .toArray())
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
