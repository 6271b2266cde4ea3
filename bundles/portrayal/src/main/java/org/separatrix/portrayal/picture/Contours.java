package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.separatrix.numerics.roots.Roots;

/**
 * The curves g(x, y) = 0 in a window, by marching squares. Each crossing of a grid line is refined by bisection, which
 * also tells a zero from a pole: there g changes sign as well, but grows as the bracket shrinks.
 */
public final class Contours {
    /** Cells along each side. A closed branch smaller than one cell is missed. */
    private static final int CELLS = 120;

    /** Halvings of a cell's side: a thousandth of a cell is far below a line's width. */
    private static final int HALVINGS = 10;

    /** The grid begins this part of the window before it, so that a branch along its very edge is found. */
    private static final double HAIR = 1e-7;

    /** It is wider by a little more than two hairs, so that no inner node lies on a round value. */
    private static final double EXCESS = 2.3e-7;

    private static final int NODES = CELLS + 1;
    private static final int NONE = -1;

    private final DoubleBinaryOperator function;
    private final Window window;
    private final double[] values = new double[NODES * NODES];

    /** For the edge to the right of node n, at 2n, and above it, at 2n + 1: the edges that its zero is joined to. */
    private final int[] links = new int[4 * NODES * NODES];

    private Contours(DoubleBinaryOperator function, Window window) {
        this.function = function;
        this.window = window;
    }

    /** Every branch of the zero set, as a path of states. */
    public static List<List<double[]>> of(DoubleBinaryOperator function, Window window) {
        Contours contours = new Contours(function, window);
        contours.sample();
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                contours.join(row * NODES + column);
            }
        }
        return contours.chains();
    }

    private void sample() {
        Arrays.fill(links, NONE);
        double[] xs = new double[NODES];
        for (int column = 0; column < NODES; column++) {
            xs[column] = window.x().value(fraction(column));
        }
        for (int row = 0; row < NODES; row++) {
            double y = window.y().value(fraction(row));
            for (int column = 0; column < NODES; column++) {
                values[row * NODES + column] = function.applyAsDouble(xs[column], y);
            }
        }
    }

    private static double fraction(double index) {
        return -HAIR + (1 + EXCESS) * index / CELLS;
    }

    private void join(int node) {
        int[] corners = {node, node + 1, node + NODES + 1, node + NODES};
        int[] edges = {2 * node, 2 * (node + 1) + 1, 2 * (node + NODES), 2 * node + 1};
        int[] crossed = new int[4];
        int count = 0;
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += values[corners[i]];
            if (values[corners[i]] > 0 != values[corners[(i + 1) % 4]] > 0) {
                crossed[count++] = edges[i];
            }
        }
        if (Double.isNaN(sum)) {
            return;
        }
        if (count == 2) {
            link(crossed[0], crossed[1]);
        } else if (count == 4) {
            int shift = sum > 0 == values[node] > 0 ? 0 : 1;
            link(crossed[shift], crossed[shift + 1]);
            link(crossed[shift + 2], crossed[(shift + 3) % 4]);
        }
    }

    private void link(int a, int b) {
        links[links[2 * a] == NONE ? 2 * a : 2 * a + 1] = b;
        links[links[2 * b] == NONE ? 2 * b : 2 * b + 1] = a;
    }

    private List<List<double[]>> chains() {
        List<List<double[]>> branches = new ArrayList<>();
        for (int edge = 0; edge < links.length / 2; edge++) {
            if (links[2 * edge] != NONE || links[2 * edge + 1] != NONE) {
                List<Integer> chain = walk(edge);
                Collections.reverse(chain);
                chain.add(edge);
                chain.addAll(walk(edge));
                split(chain, branches);
            }
        }
        return branches;
    }

    /** The edges that follow one, whose links are used up on the way. */
    private List<Integer> walk(int from) {
        List<Integer> chain = new ArrayList<>();
        for (int edge = from; ; ) {
            int slot = links[2 * edge] != NONE ? 2 * edge : 2 * edge + 1;
            int next = links[slot];
            if (next == NONE) {
                return chain;
            }
            links[slot] = NONE;
            links[links[2 * next] == edge ? 2 * next : 2 * next + 1] = NONE;
            chain.add(next);
            edge = next;
        }
    }

    private void split(List<Integer> chain, List<List<double[]>> branches) {
        List<double[]> branch = new ArrayList<>();
        for (int i = 0; i <= chain.size(); i++) {
            double[] zero = i < chain.size() ? zero(chain.get(i)) : new double[0];
            if (zero.length > 0) {
                branch.add(zero);
            } else {
                if (branch.size() > 1) {
                    branches.add(branch);
                }
                branch = new ArrayList<>();
            }
        }
    }

    /** The state on an edge at which the function is zero; empty if it has a pole or a jump there. */
    private double[] zero(int edge) {
        int node = edge / 2;
        int up = edge % 2;
        int row = node / NODES;
        int column = node % NODES;
        DoubleUnaryOperator along = share -> {
            double[] state = window.state(fraction(column + (1 - up) * share), fraction(row + up * share));
            return function.applyAsDouble(state[0], state[1]);
        };
        Roots.Bracket at = Roots.bisect(0, 1, HALVINGS, share -> along.applyAsDouble(share) > 0 == values[node] > 0);
        double[] value = {along.applyAsDouble(at.holds()), along.applyAsDouble(at.fails())};
        double rise = Math.abs(values[node + (up == 1 ? NODES : 1)] - values[node]);
        if (!(Math.abs(value[1] - value[0]) < rise / 2)) {
            return new double[0];
        }
        double root = at.holds() + at.width() * value[0] / (value[0] - value[1]);
        return window.state(clamp(fraction(column + (1 - up) * root)), clamp(fraction(row + up * root)));
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}
