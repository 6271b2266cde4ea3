package org.separatrix.numerics.periodic;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * The six places in an interval at which its polynomial meets the equations. Gauss's points have the highest order, but
 * carry a mode that is far faster than the interval from end to end undamped, which spoils both Newton's method and the
 * multipliers. Radau's points, of order 11, include the end towards which such a mode decays.
 */
final class Stencil {
    private static final double[] RADAU = {
        0.03980985705146874234,
        0.19801341787360817254,
        0.43797481024738614401,
        0.69546427335363609451,
        0.90146491420117357388,
        1
    };

    private static final Stencil CENTRED = new Stencil(Arrays.copyOfRange(Gauss.NODE, 1, Gauss.NODES));
    private static final Stencil FORWARD = new Stencil(RADAU);
    private static final Stencil BACKWARD =
            new Stencil(Arrays.stream(RADAU).map(s -> 1 - s).sorted().toArray());

    /** Over more time constants than this, Gauss's points no longer reproduce a decay. */
    private static final double STIFF = 8;

    /** Over fewer, Radau's points reproduce a growth in their own direction. */
    private static final double MILD = 4;

    /** The places, from 0 to 1. */
    final double[] places;

    /** {@code value[k][l]}: the Lagrange polynomial of node l at the k-th place. */
    final double[][] value = new double[Gauss.DEGREE][];

    /** The same for its derivative. */
    final double[][] slope = new double[Gauss.DEGREE][];

    private Stencil(double[] places) {
        this.places = places;
        for (int k = 0; k < places.length; k++) {
            value[k] = Gauss.basis(places[k]);
            if (places[k] == Gauss.NODE[k + 1]) {
                value[k][k + 1] = 1;
            }
            slope[k] = Gauss.derivative(value[k]);
        }
    }

    /** The stencil for an interval of this duration, in which the rows of the jet begin with the Jacobian. */
    static Stencil of(double[][] jet, double duration) {
        if (!(pace(jet) * duration > STIFF && Double.isFinite(pace(jet)))) {
            return CENTRED;
        }
        double[][] jacobian = new double[jet.length][];
        Arrays.setAll(jacobian, i -> Arrays.copyOf(jet[i], jet.length));
        Complex[] rates = LinearAlgebra.eigenvalues(jacobian);
        double growth = rates[0].getReal() * duration;
        double decay = -rates[rates.length - 1].getReal() * duration;
        return decay > STIFF && growth < MILD ? FORWARD : growth > STIFF && decay < MILD ? BACKWARD : CENTRED;
    }

    /** About the largest modulus of an eigenvalue, in whatever units the coordinates are. */
    static double pace(double[][] jet) {
        double square = 0;
        for (int i = 0; i < jet.length; i++) {
            for (int l = 0; l < jet.length; l++) {
                square += Math.abs(jet[i][l] * jet[l][i]);
            }
        }
        return Math.sqrt(square);
    }
}
