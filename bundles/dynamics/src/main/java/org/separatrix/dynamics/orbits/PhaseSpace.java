package org.separatrix.dynamics.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.separatrix.api.integration.SteppingIntegrator;
import org.separatrix.api.integration.VectorField;
import org.separatrix.numerics.field.Chart;
import org.separatrix.numerics.flow.RareStates;
import org.separatrix.numerics.linear.LinearAlgebra;

/** A vector field with its region and its isolated equilibria: all that is needed to tell where orbits end. Immutable. */
public final class PhaseSpace {
    /** The coordinate of a population that is exactly zero. */
    public static final double ABSENT = Chart.ABSENT;

    /** Points that are fewer scales apart than this, but for whole turns, are one. */
    private static final double SAME = 1e-9;

    private final SteppingIntegrator integrator;
    private final VectorField field;
    private final StateRegion region;
    private final boolean continua;
    private final RareStates rareStates;

    private final List<RestPoint> points = new ArrayList<>();

    private PhaseSpace(SteppingIntegrator integrator, VectorField field, StateRegion region, boolean continua) {
        this.integrator = integrator;
        this.field = field;
        this.region = region;
        this.continua = continua;
        rareStates = RareStates.of(field, region);
    }

    /**
     * The space of a compiled system's field. Rest points keep the order of the equilibria, feasible or not.
     *
     * @param integrator what follows every orbit in it
     * @param types those of the first so many equilibria; the others have what their eigenvalues in doubles show
     * @param continua whether there are curves of equilibria besides
     */
    public static PhaseSpace of(
            SteppingIntegrator integrator,
            VectorField field,
            StateRegion region,
            List<double[]> equilibria,
            List<LocalType> types,
            boolean continua) {
        PhaseSpace space = new PhaseSpace(integrator, field, region, continua);
        for (double[] state : equilibria) {
            Optional<LocalType> type = types.stream().skip(space.points.size()).findFirst();
            space.points.add(new RestPoint(space, state, type, space.room(state, equilibria)));
        }
        return space;
    }

    /** The same field and equilibria in another region. */
    public PhaseSpace in(StateRegion other) {
        List<LocalType> types = points.stream().map(RestPoint::type).toList();
        return of(
                integrator, field, other, points.stream().map(RestPoint::state).toList(), types, continua);
    }

    private double room(double[] here, List<double[]> all) {
        double room = 1;
        for (double[] other : all) {
            double distance = distance(here, other);
            boolean turned = distance < SAME && IntStream.range(0, dimension()).anyMatch(i -> region.turn(i) > 0);
            room = distance > 0 && !turned ? Math.min(room, distance) : room;
        }
        for (int i = 0; i < dimension(); i++) {
            room = isFactored(i) && here[i] > 0 ? Math.min(room, here[i] / scale(i)) : room;
        }
        return room;
    }

    /** Whether a coordinate of the chart is that of a population that is present, in however small a number. */
    public static boolean isPresent(double coordinate) {
        return coordinate > ABSENT / 2;
    }

    /** The number of states. */
    public int dimension() {
        return region.dimension();
    }

    /** Whether there are two states, and neither is an angle. */
    public boolean isPlane() {
        return dimension() == 2 && region.turn(0) + region.turn(1) == 0;
    }

    /** What follows every orbit. */
    public SteppingIntegrator integrator() {
        return integrator;
    }

    /** The rates. */
    public VectorField field() {
        return field;
    }

    /** The box and the populations. */
    public StateRegion region() {
        return region;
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

    /** Whether a state is a population that can become rare but never reaches zero, and is followed in its logarithm. */
    public boolean isLogarithmic(int i) {
        return rareStates.isLogarithmic(i);
    }

    /** Whether a logarithmic population stays absent by itself. Any other, such as E or I, does so only with its group. */
    public boolean isFactored(int i) {
        return rareStates.isFactored(i);
    }

    /** The chart, and the equations behind it. */
    public RareStates rareStates() {
        return rareStates;
    }

    /** The typical size of a state. */
    public double scale(int i) {
        return region.scale(i);
    }

    /** The length in the chart that counts as one. */
    public double unit(int i) {
        return isLogarithmic(i) ? 1 : region.unit(i);
    }

    /** Whether no population is negative. */
    public boolean isFeasible(double[] x) {
        return region.isFeasible(x);
    }

    /** Whether a state is feasible and every population is present. */
    public boolean isInterior(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (region.isPopulation(i) && x[i] == 0) {
                return false;
            }
        }
        return isFeasible(x);
    }

    /** The difference a − b in a state or in its coordinate; for an angle, the shorter way round. */
    public double offset(int i, double a, double b) {
        double turn = region.turn(i);
        return turn > 0 ? a - b - turn * Math.rint((a - b) / turn) : a - b;
    }

    /** Whether a state is an angle in which two points lie more than half a turn apart. */
    public boolean isTurned(int i, double[] a, double[] b) {
        return region.turn(i) > 0 && Math.abs(a[i] - b[i]) > region.turn(i) / 2;
    }

    /** The distance between two states, in scales. */
    public double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double part = offset(i, a[i], b[i]) / region.scale(i);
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
        rareStates.chartField().evaluate(0, point, rate);
        return rate;
    }

    /** The Jacobian matrix of the forward rates at a point of the chart. */
    public double[][] chartJacobian(double[] point) {
        double[][] jacobian = new double[point.length][point.length];
        rareStates.chartField().jacobian(0, point, jacobian);
        return jacobian;
    }

    /** The divergence of the forward flow in the chart. Around a cycle, its integral is the same in any chart. */
    public double divergence(double[] point) {
        return LinearAlgebra.trace(chartJacobian(point));
    }

    /** The point of the chart for a state. */
    public double[] toChart(double[] x) {
        return rareStates.chart().toChart(x);
    }

    /** The state at a point of the chart. */
    public double[] fromChart(double[] point) {
        return rareStates.chart().fromChart(point);
    }
}
