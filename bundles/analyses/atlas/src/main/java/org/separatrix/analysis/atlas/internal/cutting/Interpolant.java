package org.separatrix.analysis.atlas.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;

/**
 * A curve known by its points, between which a cubic through the four nearest stands in for it. The cubic is a
 * function of the length along the chords, and never reaches round a corner. The term that a fifth point would add is
 * the estimate of its error. The position of the i-th point is i.
 */
final class Interpolant implements Arc {
    /** A turn of more radians than this between two chords is a corner, such as a cusp. */
    private static final double CORNER = 0.6;

    /** A point much nearer to its neighbour than the chord is long would magnify its own error. */
    private static final double SHORTEST_SHARE = 0.1;

    /** The points that fix a cubic. */
    private static final int CUBIC = 4;

    private final CurveKind kind;
    private final ParameterBox box;
    private final List<Coordinate> points;
    private final double[] length;

    /** The points lie in the unit square, and no two neighbours are the same. */
    Interpolant(CurveKind kind, ParameterBox box, List<Coordinate> points) {
        this.kind = kind;
        this.box = box;
        this.points = List.copyOf(points);
        length = new double[points.size()];
        for (int i = 1; i < length.length; i++) {
            length[i] = length[i - 1] + points.get(i).distance(points.get(i - 1));
        }
    }

    @Override
    public List<CurveKind> kinds() {
        return List.of(kind);
    }

    @Override
    public Optional<Expr> equation() {
        return Optional.empty();
    }

    @Override
    public double[] knots() {
        return IntStream.range(0, points.size()).asDoubleStream().toArray();
    }

    @Override
    public double[] at(double position) {
        double[] value = evaluate(position);
        return box.fromUnit(new double[] {value[0], value[1]});
    }

    @Override
    public double error(double position) {
        return evaluate(position)[2];
    }

    @Override
    public Sample sample(double from, double to) {
        double middle = (from + to) / 2;
        double computed = Math.rint(middle);
        return Sample.near(at(computed >= from && computed <= to ? computed : middle));
    }

    /** The two coordinates and the error, from Newton's divided differences. */
    private double[] evaluate(double position) {
        double t = Math.max(0, Math.min(points.size() - 1, position));
        int chord = Math.min((int) t, points.size() - 2);
        if (t == chord || t == chord + 1) {
            return new double[] {points.get((int) t).x, points.get((int) t).y, 0};
        }
        double s = length[chord] + (t - chord) * (length[chord + 1] - length[chord]);
        List<Integer> stencil = stencil(chord);
        double[] x = stencil.stream().mapToDouble(i -> points.get(i).x).toArray();
        double[] y = stencil.stream().mapToDouble(i -> points.get(i).y).toArray();
        double[] value = {x[0], y[0], 0};
        double product = 1;
        for (int order = 1; order < x.length; order++) {
            for (int i = x.length - 1; i >= order; i--) {
                double span = length[stencil.get(i)] - length[stencil.get(i - order)];
                x[i] = (x[i] - x[i - 1]) / span;
                y[i] = (y[i] - y[i - 1]) / span;
            }
            product *= s - length[stencil.get(order - 1)];
            if (order < CUBIC) {
                value[0] += product * x[order];
                value[1] += product * y[order];
            }
            value[2] = order == 1 ? 0 : Math.abs(product * (x[order] * y[1] - y[order] * x[1]));
        }
        return value;
    }

    /** The chord's ends, then up to three more points, taken from either side in turn. */
    private List<Integer> stencil(int chord) {
        List<Integer> stencil = new ArrayList<>(List.of(chord, chord + 1));
        double shortest = SHORTEST_SHARE * (length[chord + 1] - length[chord]);
        int before = chord;
        int after = chord + 1;
        while (stencil.size() <= CUBIC && (before >= 0 || after >= 0)) {
            before = before < 0 ? before : neighbour(before, -1, shortest);
            if (before >= 0) {
                stencil.add(before);
            }
            after = after < 0 ? after : neighbour(after, 1, shortest);
            if (after >= 0 && stencil.size() <= CUBIC) {
                stencil.add(after);
            }
        }
        return stencil;
    }

    private int neighbour(int from, int direction, double shortest) {
        for (int i = from; i > 0 && i < points.size() - 1; i += direction) {
            if (Math.PI - Angle.angleBetween(points.get(i - 1), points.get(i), points.get(i + 1)) > CORNER) {
                return -1;
            }
            if (Math.abs(length[i + direction] - length[from]) >= shortest) {
                return i + direction;
            }
        }
        return -1;
    }
}
