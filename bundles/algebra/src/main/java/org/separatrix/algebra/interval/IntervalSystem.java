package org.separatrix.algebra.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.separatrix.algebra.Derivatives;
import org.separatrix.api.model.Expr;

/**
 * Equations f(x) = 0 over boxes of the unknowns. Immutable.
 *
 * <p>Where f is Lipschitz on a box X with middle m, Krawczyk's operator K(X) = m - C f(m) + (I - C f'(X)) (X - m) holds
 * every zero in X, for any matrix C. If K(X) lies in the interior of X, then X holds exactly one zero.
 */
public final class IntervalSystem {
    /** A box is widened by this share before the test, so that a zero on its edge comes to lie inside. */
    private static final double INFLATION = 0.1;

    /** The same as a share of the magnitude, for a side that has shrunk to rounding error. */
    private static final double ROUNDING = 1e-15;

    private static final int MOST_INFLATIONS = 5;
    private static final int MOST_REFINEMENTS = 60;
    private static final int MOST_SLOW_REFINEMENTS = 4;

    private final int equations;
    private final int unknowns;
    private final IntervalProgram values;
    private final IntervalProgram slopes;
    private final IntervalBox parameters;
    private final double[] sizes;

    /** Equations in the unknowns, and in parameters to which {@link #at} gives values. */
    public IntervalSystem(List<Expr> formulas, List<String> unknownNames, List<String> parameterNames) {
        List<String> names = new ArrayList<>(unknownNames);
        names.addAll(parameterNames);
        List<Expr> smooth = formulas.stream().map(Bernoulli::recognised).toList();
        List<Expr> entries = new ArrayList<>();
        for (List<Expr> row : Derivatives.jacobian(smooth, unknownNames)) {
            entries.addAll(row);
        }
        equations = formulas.size();
        unknowns = unknownNames.size();
        values = new IntervalProgram(smooth, names);
        slopes = new IntervalProgram(entries, names);
        parameters = IntervalBox.at();
        sizes = new double[unknowns];
        Arrays.fill(sizes, 1);
    }

    private IntervalSystem(IntervalSystem other, IntervalBox parameters, double[] sizes) {
        this.sizes = sizes;
        equations = other.equations;
        unknowns = other.unknowns;
        values = other.values;
        slopes = other.slopes;
        this.parameters = parameters;
    }

    /** The same equations at these values of the parameters. */
    public IntervalSystem at(IntervalBox parameterValues) {
        return new IntervalSystem(this, parameterValues, sizes);
    }

    /** The same equations in unknowns of about these sizes, by which a search measures what is small. They are 1 else. */
    public IntervalSystem sized(double[] typical) {
        return new IntervalSystem(this, parameters, typical.clone());
    }

    /** The typical size of each unknown. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** Whether there are as many equations as unknowns. */
    public boolean isSquare() {
        return equations == unknowns;
    }

    /** How many equations there are. */
    public int equations() {
        return equations;
    }

    /** Whether all bounds are proved; see {@link IntervalProgram#isRigorous}. */
    public boolean isRigorous() {
        return values.isRigorous();
    }

    /** The ranges of the formulas. */
    public IntervalProgram.Values values(IntervalBox box) {
        return values.over(box.followedBy(parameters));
    }

    /** The ranges of the entries of the Jacobian matrix, row after row. */
    public IntervalProgram.Values slopes(IntervalBox box) {
        return slopes.over(box.followedBy(parameters));
    }

    /** A part of the box that holds all its zeros; nothing if there is none. */
    public Optional<IntervalBox> contract(IntervalBox box) {
        Interval[] narrowed = values(box).whereZero();
        return narrowed.length == 0
                ? Optional.empty()
                : Optional.of(new IntervalBox(Arrays.copyOf(narrowed, unknowns)));
    }

    /**
     * What Krawczyk's operator tells of a box.
     *
     * @param region the widened box that it was applied to
     * @param image a box that holds all zeros of the region
     * @param noise the part of the image that rounding alone accounts for
     * @param unique whether the region holds exactly one zero
     * @param contracting whether the operator about halves the region, which then holds no more than one zero
     */
    public record Verdict(
            IntervalBox region, IntervalBox image, IntervalBox noise, boolean unique, boolean contracting) {}

    /** Tests a region around the box; nothing where the operator does not apply. */
    public Optional<Verdict> test(IntervalBox box) {
        Optional<Verdict> first = krawczyk(box.widen(INFLATION, ROUNDING));
        Optional<Verdict> last = first;
        for (int i = 0; i < MOST_INFLATIONS && last.isPresent(); i++) {
            Verdict verdict = last.get();
            if (verdict.unique() || !verdict.image().meets(box)) {
                return last;
            } else if (!verdict.contracting()) {
                break;
            }
            last = krawczyk(verdict.image().hull(box).widen(INFLATION * (i + 1), ROUNDING));
        }
        return first;
    }

    /** Whether a box is proved to hold no more than one zero. It is not widened, so it may end where f does. */
    public boolean isInjective(IntervalBox box) {
        return krawczyk(box).filter(Verdict::contracting).isPresent();
    }

    /**
     * The narrowest box to be had around the one zero of a region; without proved bounds, the region itself. Nothing if
     * the operator shrinks the box too slowly, as it can on a wide region.
     */
    public Optional<IntervalBox> refine(Verdict verdict) {
        if (!isRigorous()) {
            return Optional.of(verdict.region());
        }
        IntervalBox box = verdict.image();
        for (int i = 0; i < MOST_REFINEMENTS; i++) {
            Optional<Verdict> next = krawczyk(box);
            if (next.isEmpty() || (i >= MOST_SLOW_REFINEMENTS && !next.get().contracting())) {
                break;
            } else if (next.get().contracting() && (next.get().image().contains(box) || i == MOST_REFINEMENTS - 1)) {
                return Optional.of(box);
            }
            box = box.intersect(next.get().image());
        }
        return Optional.empty();
    }

    private Optional<Verdict> krawczyk(IntervalBox box) {
        if (!isSquare() || !values(box).areContinuous()) {
            return Optional.empty();
        }
        IntervalProgram.Values jacobian = slopes(box);
        double[][] c = inverse(jacobian);
        if (c.length != unknowns) {
            return Optional.empty();
        }
        IntervalBox middle = IntervalBox.at(box.middle());
        IntervalProgram.Values residual = values(middle);
        Interval[] image = new Interval[unknowns];
        Interval[] noise = new Interval[unknowns];
        double[][] moduli = new double[unknowns][unknowns];
        boolean unique = true;
        for (int i = 0; i < unknowns; i++) {
            Interval step = Interval.ZERO;
            Interval spread = Interval.ZERO;
            for (int j = 0; j < unknowns; j++) {
                step = step.subtract(residual.get(j).multiply(c[i][j]));
                Interval entry = i == j ? Interval.ONE : Interval.ZERO;
                for (int k = 0; k < unknowns; k++) {
                    Interval slope = jacobian.get(k * unknowns + j);
                    entry = slope.isZero() ? entry : entry.subtract(slope.multiply(c[i][k]));
                }
                moduli[i][j] = entry.magnitude();
                spread = spread.add(entry.multiply(box.get(j).subtract(middle.get(j))));
            }
            noise[i] = step;
            image[i] = middle.get(i).add(step.add(spread));
            if (!image[i].isBounded()) {
                return Optional.empty();
            }
            unique &= box.get(i).low() < image[i].low()
                    && image[i].high() < box.get(i).high();
        }
        return Optional.of(
                new Verdict(box, new IntervalBox(image), new IntervalBox(noise), unique, isContracting(moduli)));
    }

    /**
     * Whether M v ≤ v/2 for some positive v, which bounds the spectral radius of M whatever the units are. The start of
     * the series 1 + 3 M + 9 M² + … gives such a v if the radius is well below that.
     */
    private static boolean isContracting(double[][] moduli) {
        double[] v = new double[moduli.length];
        Arrays.fill(v, 1);
        for (int step = 0; step < moduli.length + 2; step++) {
            double[] next = new double[v.length];
            boolean halves = true;
            for (int i = 0; i < v.length; i++) {
                for (int j = 0; j < v.length; j++) {
                    next[i] += moduli[i][j] * v[j];
                }
                halves &= next[i] < v[i] / 2;
                next[i] = 1 + 3 * next[i];
            }
            if (halves) {
                return true;
            }
            v = next;
        }
        return false;
    }

    /** The inverse of the middle of a Jacobian matrix; no rows if there is none. */
    public double[][] inverse(IntervalProgram.Values jacobian) {
        double[][] middle = new double[unknowns][unknowns];
        for (int k = 0; k < unknowns * unknowns; k++) {
            if (!jacobian.get(k).isBounded()) {
                return new double[0][];
            }
            middle[k / unknowns][k % unknowns] = jacobian.get(k).middle();
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(middle, false), Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular() ? solver.getInverse().getData() : new double[0][];
    }
}
