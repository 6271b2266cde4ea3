package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.LinearAlgebra;

/** A vector field with its domain and its isolated equilibria: all that is needed to tell where orbits end. Immutable. */
public final class PhaseSpace {
    /** Places at which a face x = 0 is tried, in scales; irregular, so that no special line is hit. */
    private static final double[] TRIALS = {0.3719, 0.0831, 0.7243};

    private final VectorField field;
    private final Domain domain;
    private final boolean continua;
    private final boolean[] logarithmic;
    private final boolean[] cancelling;
    private final List<RestPoint> points = new ArrayList<>();

    private PhaseSpace(VectorField field, Domain domain, boolean continua) {
        this.field = field;
        this.domain = domain;
        this.continua = continua;
        logarithmic = new boolean[domain.dimension()];
        cancelling = new boolean[domain.dimension()];
    }

    /**
     * The space of a field. Rest points keep the order of the equilibria, feasible or not.
     *
     * @param continua whether there are curves of equilibria besides
     */
    public static PhaseSpace of(
            VectorField field, Domain domain, List<RestPoint.Located> equilibria, boolean continua) {
        PhaseSpace space = new PhaseSpace(field, domain, continua);
        for (int i = 0; i < domain.dimension(); i++) {
            space.logarithmic[i] = domain.isPopulation(i) && space.inspectFace(i);
        }
        for (RestPoint.Located located : equilibria) {
            space.points.add(new RestPoint(space, located, space.room(located, equilibria)));
        }
        return space;
    }

    /** Whether a population's rate is a smooth multiple of it. Notes if that multiple is lost to rounding near zero. */
    private boolean inspectFace(int i) {
        for (int trial = 0; trial < TRIALS.length; trial++) {
            double[] x = new double[dimension()];
            for (int j = 0; j < x.length; j++) {
                x[j] = j == i ? 0 : domain.low(j) + scale(j) * TRIALS[(trial + j) % TRIALS.length];
            }
            if (rate(x)[i] != 0) {
                return false;
            }
            x[i] = 1e-60 * scale(i);
            double slope = jacobian(x)[i][i];
            cancelling[i] |= !(Math.abs(rate(x)[i] / x[i] - slope) <= 1e-9 * Math.abs(slope) + 1e-20);
            x[i] = 1e-120 * scale(i);
            if (!(Math.abs(jacobian(x)[i][i]) <= 2 * Math.abs(slope))) {
                return false;
            }
        }
        return true;
    }

    private double room(RestPoint.Located here, List<RestPoint.Located> all) {
        double room = 1;
        for (RestPoint.Located other : all) {
            double distance = distance(here.state(), other.state());
            room = distance > 0 ? Math.min(room, distance) : room;
        }
        for (int i = 0; i < dimension(); i++) {
            room = logarithmic[i] && here.state()[i] > 0 ? Math.min(room, here.state()[i] / scale(i)) : room;
        }
        return room;
    }

    /** The number of states. */
    public int dimension() {
        return logarithmic.length;
    }

    /** The rates. */
    public VectorField field() {
        return field;
    }

    /** The box and the populations. */
    public Domain domain() {
        return domain;
    }

    /** The isolated equilibria. */
    public List<RestPoint> points() {
        return points;
    }

    /** One isolated equilibrium. */
    public RestPoint point(int index) {
        return points.get(index);
    }

    /** Whether there are curves of equilibria. */
    public boolean hasContinua() {
        return continua;
    }

    /** Whether a state is a population that never reaches zero, and is followed in its logarithm. */
    public boolean isLogarithmic(int i) {
        return logarithmic[i];
    }

    boolean cancels(int i) {
        return cancelling[i];
    }

    /** The typical size of a state. */
    public double scale(int i) {
        return domain.scale(i);
    }

    /** The length in the chart that counts as one. */
    public double unit(int i) {
        return logarithmic[i] ? 1 : domain.scale(i);
    }

    /** Whether no population is negative. */
    public boolean isFeasible(double[] x) {
        return domain.isFeasible(x);
    }

    /** Whether a state is feasible and every population is present. */
    public boolean isInterior(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (domain.isPopulation(i) && x[i] == 0) {
                return false;
            }
        }
        return isFeasible(x);
    }

    /** The difference a − b in a state or in its coordinate; for an angle, the shorter way round. */
    public double offset(int i, double a, double b) {
        double turn = domain.turn(i);
        return turn > 0 ? a - b - turn * Math.rint((a - b) / turn) : a - b;
    }

    /** The distance between two states, in scales. */
    public double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double part = offset(i, a[i], b[i]) / domain.scale(i);
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** The rates at a state. */
    public double[] rate(double[] x) {
        double[] rate = new double[x.length];
        field.evaluate(0, x, rate);
        return rate;
    }

    /** The Jacobian matrix at a state. */
    public double[][] jacobian(double[] x) {
        double[][] jacobian = new double[x.length][x.length];
        field.jacobian(0, x, jacobian);
        return jacobian;
    }

    /** The forward rates at a point of the chart. */
    public double[] chartRate(double[] point) {
        double[] rate = new double[point.length];
        new Chart(this, 1).evaluate(0, point, rate);
        return rate;
    }

    /** The divergence of the forward flow in the chart. Around a cycle, its integral is the same in any chart. */
    public double divergence(double[] point) {
        double[][] jacobian = new double[point.length][point.length];
        new Chart(this, 1).jacobian(0, point, jacobian);
        return LinearAlgebra.trace(jacobian);
    }

    /** The point of the chart for a state. */
    public double[] toChart(double[] x) {
        double[] point = x.clone();
        for (int i = 0; i < x.length; i++) {
            point[i] = !logarithmic[i] ? x[i] : x[i] > 0 ? Math.log(x[i]) : Chart.ABSENT;
        }
        return point;
    }

    /** The state at a point of the chart. */
    public double[] fromChart(double[] point) {
        double[] x = point.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] = logarithmic[i] ? Math.exp(point[i]) : point[i];
        }
        return x;
    }
}
