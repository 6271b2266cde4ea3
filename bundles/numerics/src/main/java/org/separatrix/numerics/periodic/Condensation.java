package org.separatrix.numerics.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.separatrix.numerics.continuation.DenseLinearization;
import org.separatrix.numerics.continuation.ImplicitCurve;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;

/**
 * The linearised collocation equations, solved in time proportional to the number of intervals. The inner nodes of
 * each interval are eliminated, which leaves δy(j+1) = M(j) δy(j) + B(j) δq + r(j), where q holds the period and the
 * free parameters. The mesh points are then eliminated one by one, with pivots from two intervals at once, so that no
 * product of the M(j) is formed and a strongly unstable orbit does no harm. A small system in δy(0) and δq remains.
 */
final class Condensation implements Linearization {
    private final Mesh mesh;
    private final int size;
    private final int n;
    private final int extras;

    /** For each interval and inner unknown: its change is minus this row times (δy(j), δq, 1). */
    private final double[][][] inner;

    /** For each interval, the rows (M, B, r). */
    private final double[][][] steps;

    /** For each mesh point but the first: its change is minus these rows times (δy(j+1), δy(0), δq, 1). */
    private final double[][][] points;

    /** The sign that the eliminations take out of the determinant. */
    private int sign = 1;

    private @Nullable DenseLinearization core;
    private @Nullable Floquet floquet;

    private Condensation(Mesh mesh, int size, int free) {
        this.mesh = mesh;
        this.size = size;
        n = mesh.dimension();
        extras = 1 + free;
        inner = new double[mesh.intervals()][][];
        steps = new double[mesh.intervals()][][];
        points = new double[mesh.intervals()][][];
    }

    /** Null where the system is not defined. The phase condition is Σ phase(j)·δy(j) + phaseResidual = 0. */
    static @Nullable Condensation of(Collocation problem, double[] u, double[][] phase, double phaseResidual) {
        Condensation result = new Condensation(problem.mesh(), u.length, problem.free());
        int order = Gauss.DEGREE * result.n;
        double[][] block = new double[order][order + result.n + result.extras + 1];
        for (int j = 0; j < result.steps.length; j++) {
            result.assemble(problem, u, j, block);
            result.condense(problem.family(), u, j, block);
        }
        double[][] small = result.sweep(phase, phaseResidual, problem.scales());
        Arrays.setAll(small, i -> Arrays.copyOfRange(small[i], 2 * result.n, small[i].length));
        result.core = DenseLinearization.of(small, problem.coreWeights(u));
        return result.core == null ? null : result;
    }

    /**
     * The rows Σ S(k,l) y(l) - D f(Σ V(k,l) y(l), p), with columns for the inner nodes, δy(j), δq and the residual. Each
     * is divided by its length, so that neither a unit nor a fast rate decides a pivot.
     */
    private void assemble(Collocation problem, double[] u, int j, double[][] block) {
        int order = block.length;
        int start = mesh.index(j, 0);
        double duration = problem.duration(u, j);
        double[] pull = problem.pull(j);
        double[] p = mesh.parameters(u);
        double[] y = new double[n];
        double[][] jet = new double[n][n + p.length + 1];
        for (int k = 0; k < Gauss.DEGREE; k++) {
            double[] values = problem.stencil(j).value[k];
            double[] slopes = problem.stencil(j).slope[k];
            for (int i = 0; i < n; i++) {
                y[i] = u[start + i] + change(values, u, start + i);
            }
            problem.family().jet(y, p, jet);
            for (int i = 0; i < n; i++) {
                double[] row = block[k * n + i];
                double length = problem.scales()[i];
                for (int c = 0; c < n; c++) {
                    length += duration * Math.abs(jet[i][c]) * problem.scales()[c];
                }
                double unit = 1 / length;
                double span = duration * unit;
                double move = span * jet[i][n + p.length];
                for (int l = 0; l < Gauss.NODES; l++) {
                    int column = l == 0 ? order : (l - 1) * n;
                    for (int c = 0; c < n; c++) {
                        row[column + c] = move * Gauss.END[l] * pull[c] - span * values[l] * jet[i][c];
                    }
                    row[column + i] += unit * slopes[l];
                }
                row[order + n] = -move;
                for (int q = 1; q < extras; q++) {
                    row[order + n + q] = -span * jet[i][n + q - 1];
                }
                row[row.length - 1] = unit * change(slopes, u, start + i) - move;
            }
        }
    }

    /** Σ w(l) (y(l) - y(0)) over the nodes of an interval, for the coordinate that begins at this index. */
    private double change(double[] weights, double[] u, int first) {
        double sum = 0;
        for (int l = 1; l < Gauss.NODES; l++) {
            sum += weights[l] * (u[first + l * n] - u[first]);
        }
        return sum;
    }

    private void condense(AutonomousSystem family, double[] u, int j, double[][] block) {
        int order = block.length;
        int width = n + extras + 1;
        sign *= LeadingElimination.solve(block, order, order);
        inner[j] = new double[order][];
        for (int r = 0; r < order; r++) {
            inner[j][r] = Arrays.copyOfRange(block[r], order, order + width);
        }
        steps[j] = new double[n][width];
        int start = mesh.index(j, 0);
        for (int i = 0; i < n; i++) {
            double[] row = steps[j][i];
            row[i] = Gauss.END[0];
            double gap = u[start + i] - u[mesh.index((j + 1) % steps.length, 0) + i];
            row[width - 1] = family.unwound(i, gap + change(Gauss.END, u, start + i));
            for (int k = 1; k < Gauss.NODES; k++) {

                for (int c = 0; c < width; c++) {
                    row[c] -= Gauss.END[k] * inner[j][(k - 1) * n + i][c];
                }
            }
        }
    }

    /** Rows have the columns δy(j), δy(j+1), δy(0), δq and the residual; the last one is the phase condition. */
    private double[][] sweep(double[][] phase, double phaseResidual, double[] scales) {
        int width = 3 * n + extras + 1;
        double[][] rows = new double[2 * n + 1][width];
        for (int i = 0; i < n; i++) {
            rows[i][i] = -1;
            System.arraycopy(steps[0][i], 0, rows[i], 2 * n, n + extras + 1);
            rows[i] = Vectors.times(1 / scales[i], rows[i]);
        }
        System.arraycopy(phase[0], 0, rows[2 * n], 2 * n, n);
        rows[2 * n][width - 1] = phaseResidual;
        for (int j = 1; j < steps.length; j++) {
            for (int i = 0; i < n; i++) {
                double[] row = new double[width];
                System.arraycopy(steps[j][i], 0, row, 0, n);
                System.arraycopy(steps[j][i], n, row, 3 * n, extras + 1);
                row[n + i] = -1;
                rows[n + i] = Vectors.times(1 / scales[i], row);
                rows[2 * n][i] += phase[j][i];
            }
            sign *= LeadingElimination.solve(rows, n, 2 * n);
            points[j] = Arrays.copyOf(rows, n);
            for (int i = n; i <= 2 * n; i++) {
                System.arraycopy(rows[i], n, rows[i], 0, n);
                Arrays.fill(rows[i], n, 2 * n, 0);
            }
            System.arraycopy(rows, n, rows, 0, n);
        }
        double[][] small = Arrays.copyOf(rows, n + 1);
        small[n] = rows[2 * n];
        for (double[] row : small) {
            for (int i = 0; i < n; i++) {
                row[2 * n + i] += row[i];
            }
        }
        return small;
    }

    /** All the unknowns from δy(0) and δq; {@code load} is 1 to count the residuals and 0 to leave them out. */
    private double[] expand(double[] small, double load) {
        double[] change = new double[size];
        System.arraycopy(small, n, change, mesh.periodIndex(), extras);
        double[] known = new double[2 * n + extras + 1];
        System.arraycopy(small, 0, known, 0, n);
        System.arraycopy(small, 0, known, n, n + extras);
        known[known.length - 1] = load;
        double[] local = Arrays.copyOfRange(known, n, known.length);
        for (int j = steps.length - 1; j >= 0; j--) {
            int start = mesh.index(j, 0);
            for (int i = 0; i < n; i++) {
                local[i] = j == 0 ? small[i] : -product(points[j][i], n, known);
            }
            System.arraycopy(local, 0, known, 0, n);
            System.arraycopy(local, 0, change, start, n);
            for (int r = 0; r < inner[j].length; r++) {
                change[start + n + r] = -product(inner[j][r], 0, local);
            }
        }
        return change;
    }

    private static double product(double[] row, int from, double[] vector) {
        double sum = 0;
        for (int c = 0; c < vector.length; c++) {
            sum += row[from + c] * vector[c];
        }
        return sum;
    }

    private DenseLinearization core() {
        return Objects.requireNonNull(core);
    }

    @Override
    public double[] correction() {
        return expand(core().correction(), 1);
    }

    @Override
    public double[][] kernel(int count) {
        double[][] basis = core().kernel(count);
        Arrays.setAll(basis, k -> expand(basis[k], 0));
        return basis;
    }

    /** See {@link DenseLinearization#branching}. */
    List<double[]> branching() {
        return Arrays.stream(core().branching()).map(small -> expand(small, 0)).toList();
    }

    @Override
    public int orientation() {
        return sign * core().orientation();
    }

    @Override
    public synchronized Linearization light(ImplicitCurve curve, double[] u) {
        return new LazyCondensation((Collocation) curve, u, floquet);
    }

    /** The multipliers of the orbit u, at or very near which the equations were linearised. */
    synchronized Floquet floquet(Collocation problem, double[] u) {
        if (floquet == null) {
            floquet = Floquet.of(problem, u, steps);
        }
        return floquet;
    }
}
