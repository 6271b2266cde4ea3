package org.separatrix.numerics.periodic;

/** An autonomous system y' = f(y, p) in the coordinates in which its cycles are computed. Safe for many threads. */
public interface AutonomousSystem {
    /** The number of coordinates. */
    int dimension();

    /** Writes a row for each f_i: its derivatives by the coordinates, then by the parameters, then f_i itself. */
    void jet(double[] y, double[] p, double[][] jet);

    /** Whether a coordinate is the logarithm of a population, so that its absolute error is what counts. */
    boolean isLogarithmic(int coordinate);

    /** By how much a coordinate that is an angle turns before it is where it was; 0 for any other. */
    default double turn(int coordinate) {
        return 0;
    }

    /** A difference of two values of a coordinate, without whole turns. */
    default double unwound(int coordinate, double difference) {
        return turn(coordinate) > 0 ? Math.IEEEremainder(difference, turn(coordinate)) : difference;
    }

    /** The {@link #jet} as a new array. */
    default double[][] jet(double[] y, double[] p) {
        double[][] jet = new double[y.length][y.length + p.length + 1];
        jet(y, p, jet);
        return jet;
    }

    /** The change in a coordinate that counts as large, near the value given. */
    double size(int coordinate, double value);

    /** The change in a parameter that counts as large, near the value given. */
    double parameterSize(int parameter, double value);
}
