package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.separatrix.numerics.linear.Eigenvectors;
import org.separatrix.toolbox.linear.Dense;

/** Interior states from which to look for outcomes. They depend on the space alone, so every run tries the same. */
public final class InteriorStarts {
    /** Multiples of the box that are tried beyond it. */
    private static final double[] REACHES = {5, 200};

    /** The furthest multiple of the box from which escape is tried. */
    private static final double REMOTE = 1e13;

    /** Where in the box the other states are, when one is far outside it. */
    private static final double ASIDE = 0.23;

    /** The least part of the box at which a population is tried. */
    private static final double SPARSEST = 1e-3;

    /** An orbit leaves an equilibrium from this part of the distance to its neighbours. */
    private static final double BESIDE = 0.02;

    /** A population that is absent there starts at this part of its scale, so that the others settle first. */
    private static final double TRACE = 1e-7;

    /** The unstable directions that are tried at one equilibrium. */
    private static final int MOST_DIRECTIONS = 3;

    /** Directions are turned by this part of their spacing, so that none lies on an axis or a diagonal. */
    public static final double ASKEW = 0.37;

    /** The starts around an equilibrium, which put several into each quadrant. */
    private static final int DIRECTIONS = 12;

    /** Each further state goes round at a frequency higher by this, so that those starts span all dimensions. */
    private static final double FREQUENCY_STEP = 0.61;

    /** Each further state of a far start is this part larger, so that it lies on no line of symmetry. */
    private static final double SKEW = 0.07;

    /** A population that starts rare is so many times smaller than it would be. */
    private static final double RARER = 100;

    /** After so many tries for each start, the populations are halved until they fit; after twice as many, no more. */
    private static final int TRIES = 100;

    /** So many steps of its fixed-point iteration give the generalised golden ratio to rounding. */
    private static final int RATIO_STEPS = 30;

    private InteriorStarts() {}

    /** So many states spread evenly over the box, by Roberts's additive sequence; every fourth has a rare population. */
    public static List<double[]> spread(PhaseSpace space, int count) {
        return spread(space, count, false);
    }

    /** So many states in which the logarithms of the populations are spread evenly, over the top decades of the box. */
    public static List<double[]> sparse(PhaseSpace space, int count) {
        return spread(space, count, true);
    }

    private static List<double[]> spread(PhaseSpace space, int count, boolean sparse) {
        int n = space.dimension();
        double base = 2;
        for (int i = 0; i < RATIO_STEPS; i++) {
            base = Math.pow(1 + base, 1.0 / (n + 1));
        }
        List<double[]> starts = new ArrayList<>();
        for (int k = 1; k <= 2 * TRIES * count && starts.size() < count; k++) {
            double[] x = new double[n];
            for (int i = 0; i < n; i++) {
                double fraction = (0.5 + k * Math.pow(base, -i - 1.0)) % 1;
                boolean rare = k % 4 == 0 && k / 4 % n == i && space.region().isPopulation(i);
                fraction = sparse && space.region().isPopulation(i)
                        ? Math.pow(SPARSEST, 1 - fraction)
                        : rare ? fraction / RARER : fraction;
                x[i] = space.region().low(i) + space.scale(i) * fraction;
            }
            // Many shares that add up to one leave too little of the box to be hit by chance.
            for (int halvings = 0; k > TRIES * count && halvings < n && !space.isInterior(x); halvings++) {
                Arrays.setAll(x, i -> space.region().isPopulation(i) ? x[i] / 2 : x[i]);
            }
            if (space.isInterior(x)) {
                starts.add(x);
            }
        }
        return starts;
    }

    /** States far outside the box: along each axis, and along the diagonal. */
    public static List<double[]> far(PhaseSpace space) {
        return far(space, REACHES);
    }

    /** States in which one that is not proved bounded is decades beyond the box, where it may outgrow all control. */
    public static List<double[]> remote(PhaseSpace space) {
        List<double[]> starts = new ArrayList<>();
        for (int axis = 0; axis < space.dimension(); axis++) {
            if (!space.region().isBounded(axis) && space.region().isPopulation(axis)) {
                double[] x = new double[space.dimension()];
                Arrays.setAll(x, i -> space.region().low(i) + ASIDE * space.scale(i));
                x[axis] = REMOTE * space.scale(axis);
                starts.add(x);
            }
        }
        return starts.stream().filter(space::isInterior).toList();
    }

    /** The same as {@link #far}, but only a little way out: enough where all orbits are known to come back. */
    public static List<double[]> outside(PhaseSpace space) {
        return far(space, REACHES[0]);
    }

    private static List<double[]> far(PhaseSpace space, double... reaches) {
        int n = space.dimension();
        List<double[]> starts = new ArrayList<>();
        for (double reach : reaches) {
            for (int axis = n > 1 ? -1 : 0; axis < Math.min(n, 4); axis++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] x = new double[n];
                    for (int i = 0; i < n; i++) {
                        double fraction = axis == i || axis < 0 ? sign * reach * (1 + SKEW * i) : ASIDE;
                        x[i] = space.region().low(i) + space.scale(i) * fraction;
                    }
                    starts.add(x);
                }
            }
        }
        return starts.stream().filter(space::isInterior).toList();
    }

    /** States on both sides of an equilibrium, along its unstable directions. They lead into the smallest basins. */
    public static List<double[]> leaving(PhaseSpace space, RestPoint point) {
        List<double[]> starts = new ArrayList<>();
        double[] centre = point.state();
        List<Complex> unstable = point.eigenvalues().stream()
                .filter(value -> value.getReal() > 0 && value.getImaginary() >= 0)
                .limit(MOST_DIRECTIONS)
                .toList();
        for (Complex value : unstable) {
            Complex[] vector = Eigenvectors.of(point.jacobian(), value);
            double[] way = Arrays.stream(vector).mapToDouble(Complex::getReal).toArray();
            double length = IntStream.range(0, way.length)
                    .mapToDouble(i -> Math.abs(way[i]) / space.scale(i))
                    .max()
                    .orElseThrow();
            for (int side = 1; side >= (value.getImaginary() > 0 ? 1 : -1); side -= 2) {
                double[] x = new double[centre.length];
                for (int i = 0; i < x.length; i++) {
                    x[i] = centre[i] + side * BESIDE * point.room() * way[i] / length;
                    x[i] += centre[i] == 0 ? TRACE * point.room() * space.scale(i) : 0;
                }
                starts.add(x);
            }
        }
        return starts.stream()
                .filter(x -> Dense.isFinite(x) && space.isInterior(x))
                .toList();
    }

    /** States around an equilibrium, at a part of the distance to its neighbours. */
    public static List<double[]> around(PhaseSpace space, RestPoint point, double share) {
        int n = space.dimension();
        List<double[]> starts = new ArrayList<>();
        for (int k = 0; k < (n == 1 ? 2 : DIRECTIONS); k++) {
            double[] x = point.state();
            double angle = 2 * Math.PI * (k + ASKEW) / (n == 1 ? 2 : DIRECTIONS);
            for (int i = 0; i < n; i++) {
                double offset = i == 1 ? Math.sin(angle) : Math.cos(angle * (1 + FREQUENCY_STEP * i));
                x[i] += share * point.room() * space.scale(i) * (n > 2 && x[i] == 0 ? Math.abs(offset) : offset);
            }
            starts.add(x);
        }
        return starts.stream().filter(space::isInterior).toList();
    }
}
