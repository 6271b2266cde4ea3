package org.separatrix.dynamics.planar;

import static org.separatrix.numerics.continuation.Vectors.along;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.InteriorStarts;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.numerics.linear.LinearAlgebra;
import org.separatrix.numerics.roots.Roots;

/**
 * The sectors of an equilibrium whose eigenvalues are both zero.
 *
 * <p>A nilpotent point is u' = v, v' = A(u) + B(u) v + …, with A ∝ u^m and B ∝ u^n (Andreev's form). The blow-up v = w
 * u^k, with k the lesser of (m + 1)/2 and n + 1, leaves the directions k v²/u - B v - A = 0 on either side. Two of
 * opposite signs are separatrices. Of two with the same sign the steeper is one, and the other is a node, along which an
 * open set of orbits runs. A point with no linear terms at all is blown up in polar coordinates.
 */
final class Sectors {
    /** A separatrix begins at least this far out, in rooms, or where A has fallen to {@link #FAINTEST}. */
    private static final double NEAREST = 4e-4;

    /** The part of the linear terms below which a term is lost to rounding and to the tolerances of orbits. */
    private static final double FAINTEST = 1e-9;

    /** A determinant below this part of its terms is rounding. */
    private static final double SINGULAR = 1e-14;

    /** An order that is read is a whole number if it is this near one; higher terms shift it by less. */
    private static final double WHOLE = 0.3;

    /** The leading terms give v to one part in so many, at least. */
    private static final double LEADING = 10;

    private static final int ANGLES = 360;

    private final PhaseSpace space;
    private final int index;
    private final RestPoint point;
    private final List<SeparatrixStart> separatrices = new ArrayList<>();
    private final List<SeparatrixStart> nodes = new ArrayList<>();

    /** The sectors of any equilibrium; none unless both its eigenvalues are zero. */
    Sectors(PhaseSpace space, int index) {
        this.space = space;
        this.index = index;
        point = space.point(index);
        double[][] j = point.jacobian();
        double linear = size(new double[] {j[0][0], j[1][0]}) * space.scale(0)
                + size(new double[] {j[0][1], j[1][1]}) * space.scale(1);
        if (point.critical() < 2 || !Double.isFinite(linear)) {
            return;
        }
        double radius = RestPoint.NEARBY * point.room();
        if (linear * radius < Math.sqrt(FAINTEST) * size(space.rate(onCircle(radius, 1)))) {
            polar(NEAREST * point.room());
        } else if (point.kind() == EquilibriumKind.BOGDANOV_TAKENS
                || Math.abs(LinearAlgebra.determinant(j)) < SINGULAR * linear * linear) {
            nilpotent();
        }
    }

    /** The separatrices between them, feasible or not. */
    List<SeparatrixStart> separatrices() {
        // Between two parabolic sectors of one kind, an orbit separates nothing.
        boolean isNode = nodes.size() == separatrices.size()
                && !nodes.isEmpty()
                && nodes.stream().allMatch(node -> node.time() == nodes.get(0).time())
                && separatrices.stream()
                        .allMatch(each -> each.time() == nodes.get(0).time());
        return isNode ? List.of() : separatrices;
    }

    /** Whether an open set of feasible orbits tends to the point. */
    boolean attracts() {
        return nodes.stream().anyMatch(node -> node.time() < 0 && space.isFeasible(node.start()));
    }

    private void nilpotent() {
        double[][] j = point.jacobian();
        double[] q = SeparatrixStart.eigenvector(space, point, 0);
        int row = Math.abs(q[0] / space.scale(0)) > Math.abs(q[1] / space.scale(1)) ? 0 : 1;
        double[] r = new double[2];
        r[1 - row] = q[row] / j[row][1 - row];
        // With J r = q, u is read from one state, and u' = v from that state's rate.
        DoubleFunction<double[]> atRest = u -> where(along(point.state(), u, q), r, row, q[row], 0);
        DoubleUnaryOperator a = u -> {
            double[] x = atRest.apply(u);
            return space.jacobian(x)[row][1 - row] * space.rate(x)[1 - row] / q[row];
        };
        DoubleUnaryOperator b = u -> LinearAlgebra.trace(space.jacobian(atRest.apply(u)));
        double m = order(a);
        double k = Math.min((m + 1) / 2, order(b) + 1);
        for (int side = -1; side <= 1 && Double.isFinite(m); side += 2) {
            double u = side * point.room() * Math.max(NEAREST, Math.pow(FAINTEST, 1 / m));
            double force = a.applyAsDouble(u);
            double damping = b.applyAsDouble(u);
            double root = Math.sqrt(damping * damping + 4 * k * force / u);
            double steep = (damping + Math.copySign(root, damping)) * u / (2 * k);
            double gentle = -force * u / (k * steep);
            for (double v : Double.isFinite(gentle) ? new double[] {steep, gentle} : new double[0]) {
                double[] start = where(atRest.apply(u), r, row, q[row], v);
                boolean isNode = v == gentle && steep * gentle > 0;
                (isNode ? nodes : separatrices).add(branch(start, u * v > 0, Math.abs(v) * size(r) / LEADING));
            }
        }
    }

    /** The state on the line through x along r at which u' = v. */
    private double[] where(double[] x, double[] r, int row, double unit, double v) {
        double[] state = x;
        for (int i = 0; i < SeparatrixStart.PROJECTIONS; i++) {
            state = along(state, v - space.rate(state)[row] / unit, r);
        }
        return state;
    }

    /** The power of u to which a term is proportional; infinite if it vanishes. */
    private double order(DoubleUnaryOperator term) {
        double u = RestPoint.NEARBY * point.room();
        double ratio =
                term.applyAsDouble(u) * term.applyAsDouble(-u) / term.applyAsDouble(u / 2) / term.applyAsDouble(-u / 2);
        double order = Math.log(ratio) / Math.log(4);
        return order > 0.5 && Math.abs(order - Math.rint(order)) < WHOLE ? Math.rint(order) : Double.POSITIVE_INFINITY;
    }

    private void polar(double radius) {
        DoubleUnaryOperator turning = angle -> {
            double[] rate = space.rate(onCircle(radius, angle));
            double across = Math.cos(angle) * rate[1] / space.scale(1) - Math.sin(angle) * rate[0] / space.scale(0);
            return across / size(rate);
        };
        for (int k = 0; k < ANGLES; k++) {
            double from = 2 * Math.PI * (k + InteriorStarts.ASKEW) / ANGLES;
            double to = from + 2 * Math.PI / ANGLES;
            double before = turning.applyAsDouble(from);
            double after = turning.applyAsDouble(to);
            if (before * after < 0 && Math.abs(after - before) > FAINTEST) {
                double angle = Roots.between(from, to, turning);
                double[] start = onCircle(radius, angle);
                double[] rate = space.rate(start);
                boolean leaves =
                        Math.cos(angle) * rate[0] / space.scale(0) + Math.sin(angle) * rate[1] / space.scale(1) > 0;
                (leaves == after > 0 ? nodes : separatrices).add(branch(start, leaves, FAINTEST * radius));
            }
        }
    }

    private double[] onCircle(double radius, double angle) {
        return along(
                point.state(), radius, new double[] {Math.cos(angle) * space.scale(0), Math.sin(angle) * space.scale(1)
                });
    }

    /** A branch that begins within its error of an invariant axis lies on it. */
    private SeparatrixStart branch(double[] start, boolean leaves, double error) {
        double[] snapped = start.clone();
        Arrays.setAll(
                snapped,
                i -> space.isFactored(i) && point.state()[i] == 0 && Math.abs(start[i]) < error * space.scale(i)
                        ? 0
                        : start[i]);
        return new SeparatrixStart(index, leaves ? 1 : -1, snapped);
    }

    private double size(double[] vector) {
        return Math.hypot(vector[0] / space.scale(0), vector[1] / space.scale(1));
    }
}
