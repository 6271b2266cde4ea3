package org.separatrix.bifurcation.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.separatrix.algebra.Decimals;
import org.separatrix.algebra.exact.RealAlgebraic;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.numerics.roots.Roots;

/** A chain on which the same happens throughout. */
record ExactArc(Chain chain, List<CurveKind> kinds, Optional<Expr> equation) implements Arc {

    /** They narrow a chord to a billionth of its length. */
    private static final int BISECTIONS = 30;

    /** A point that is asked for by its position alone lies on the arc, this share of the box from that position. */
    private static final double POINT_SHARE = 1e-12;

    /** A root farther than this share of the box from where the arc is belongs to another arc. */
    private static final double STRAY = 1e-5;

    ExactArc(Chain chain, List<CurveKind> kinds) {
        this(chain, kinds, Optional.of(chain.curve().equation()));
    }

    @Override
    public double[] knots() {
        return chain.knots();
    }

    @Override
    public double[] at(double position) {
        return chain.at(position);
    }

    @Override
    public double error(double position) {
        return 0;
    }

    /** One coordinate is a short decimal and the other a root; of the two ways, the one with the lower degree. */
    @Override
    public Sample sample(double from, double to) {
        List<Chain.Link> links = chain.links();
        if (from == to && from == Math.rint(from)) {
            return (from < links.size() ? links.get((int) from) : chain.end(false))
                    .from()
                    .sample();
        }
        AlgebraicCurve curve = chain.curve();
        Sample best = Sample.near(at((from + to) / 2));
        int least = Node.HIGHEST_DEGREE + 1;
        for (int given = 0; given < 2 && least > 1; given++) {
            if (curve.runsAlong(1 - given) || curve.degree(1 - given) >= least && least <= Node.HIGHEST_DEGREE) {
                continue;
            }
            double margin =
                    from == to ? POINT_SHARE * curve.plane().range(given).width() : 0;
            Rational value = Decimals.shortest(at(from)[given] - margin, at(to)[given] + margin);
            double[] point = where(given, value.doubleValue(), from, to);
            Optional<RealAlgebraic> root = nearestRoot(given, value, point[1 - given]);
            if (root.isPresent() && root.get().degree() < least) {
                least = root.get().degree();
                double other = root.get().doubleValue();
                Expr formula = root.get().expr();
                best = given == 0
                        ? new Sample(value.doubleValue(), other, value, formula, from != to)
                        : new Sample(other, value.doubleValue(), formula, value, from != to);
            }
        }
        return best;
    }

    private Optional<RealAlgebraic> nearestRoot(int given, Rational value, double near) {
        ParameterRing plane = chain.curve().plane();
        ToDoubleFunction<RealAlgebraic> miss = root -> Math.abs(root.doubleValue() - near);
        return plane.roots(plane.with(chain.curve().polynomial(), given, value), 1 - given).stream()
                .min(Comparator.comparingDouble(miss))
                .filter(root -> miss.applyAsDouble(root)
                        < STRAY * plane.range(1 - given).width());
    }

    /** The point between two positions at which a coordinate has a value. */
    private double[] where(int coordinate, double value, double from, double to) {
        boolean rising = at(from)[coordinate] < at(to)[coordinate];
        return at(Roots.bisect(from, to, BISECTIONS, position -> at(position)[coordinate] < value == rising)
                .middle());
    }
}
