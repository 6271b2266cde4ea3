package org.separatrix.bifurcation.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.api.local.Coefficient;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.local.Coefficients;

/** Tells the points of a Hopf curve at which something more happens. */
record HopfDegeneracies(RationalField field, Coefficients coefficients) {
    /** A real part below this share of the frequency is zero; the point is known to the last digits. */
    private static final double ON_AXIS = 1e-8;

    /** The first Lyapunov coefficient, which is known if there is just one imaginary pair; nothing if no calculator gives it. */
    Optional<Coefficient> lyapunov(double[] state, double[] parameters) {
        List<Complex> pairs = imaginary(eigenvalues(state, parameters));
        return pairs.size() == 1
                ? coefficients.lyapunov(state, parameters, pairs.get(0).getImaginary(), 1)
                : Optional.of(Coefficient.UNKNOWN);
    }

    /** The product of the eigenvalues beside the imaginary pair, which changes sign at a zero-Hopf point. */
    Coefficient determinant(double[] state, double[] parameters) {
        List<Complex> eigenvalues = eigenvalues(state, parameters);
        List<Complex> pairs = imaginary(eigenvalues);
        if (pairs.size() != 1) {
            return Coefficient.UNKNOWN;
        }
        double frequency = pairs.get(0).getImaginary();
        double product = eigenvalues.stream()
                .map(value -> value.divide(frequency))
                .reduce(Complex.ONE, Complex::multiply)
                .getReal();
        return Coefficient.near(product, ON_AXIS);
    }

    /** Whether a further eigenvalue or pair lies on the imaginary axis. */
    Optional<SpecialPoint.Kind> kindAt(double[] state, double[] parameters) {
        List<Complex> eigenvalues = eigenvalues(state, parameters);
        List<Complex> pairs = imaginary(eigenvalues);
        if (pairs.size() > 1) {
            return Optional.of(SpecialPoint.Kind.DOUBLE_HOPF);
        }
        boolean zero = pairs.size() == 1
                && eigenvalues.stream()
                        .anyMatch(value -> value.norm() < ON_AXIS * pairs.get(0).norm());
        return zero ? Optional.of(SpecialPoint.Kind.ZERO_HOPF) : Optional.empty();
    }

    private List<Complex> eigenvalues(double[] state, double[] parameters) {
        double[] point = DoubleStream.concat(Arrays.stream(state), Arrays.stream(parameters))
                .toArray();
        return List.of(field.eigenvalues(
                point, IntStream.range(0, state.length).boxed().toList()));
    }

    private static List<Complex> imaginary(List<Complex> eigenvalues) {
        return eigenvalues.stream()
                .filter(value -> Math.abs(value.getReal()) < ON_AXIS * value.getImaginary())
                .toList();
    }
}
