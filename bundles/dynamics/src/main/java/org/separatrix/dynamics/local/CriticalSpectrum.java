package org.separatrix.dynamics.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * What is taken to lie on the imaginary axis at a point that rounding has moved off it.
 *
 * @param zeros how many eigenvalues are zero
 * @param pairs how many pairs of them are imaginary
 */
public record CriticalSpectrum(int zeros, int pairs) {
    /** The eigenvalues of a Jacobian, with those nearest to the axis put on it. */
    public List<Eigenvalue> of(double[][] jacobian) {
        List<Complex> values = new ArrayList<>(List.of(LinearAlgebra.eigenvalues(jacobian)));
        values.sort(Comparator.comparingDouble(Complex::norm));
        values.subList(0, zeros).clear();
        values.sort(Comparator.comparingDouble(value -> Math.abs(value.getReal()) / value.norm()));
        List<Eigenvalue> eigenvalues =
                new ArrayList<>(Collections.nCopies(zeros, new Eigenvalue(Complex.ZERO, Sign.ZERO, Sign.ZERO, zeros)));
        for (int i = 0; i < values.size(); i++) {
            double imaginary = values.get(i).getImaginary();
            double real = i < 2 * pairs && imaginary != 0 ? 0 : values.get(i).getReal();
            eigenvalues.add(new Eigenvalue(new Complex(real, imaginary), sign(real), sign(imaginary), 1));
        }
        return eigenvalues;
    }

    private static Sign sign(double value) {
        return value == 0 ? Sign.ZERO : value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
}
