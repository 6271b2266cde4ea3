package org.separatrix.bifurcation.exact;

import org.jspecify.annotations.Nullable;

/**
 * A smooth stretch of a curve that no other curve meets: the graph of a function of the first parameter, or a part of
 * a line on which that parameter is constant. A position along it runs from 0 at its start to 1 at its end.
 *
 * @param low the share of the running coordinate just after the start
 * @param high that share just before the end
 * @param rank which of the curve's roots in a fibre the segment is, from below
 * @param level the share of the other coordinate, if that is constant
 */
record Segment(
        AlgebraicCurve curve,
        Node start,
        Node end,
        Dyadic low,
        Dyadic high,
        int rank,
        @Nullable Dyadic level) {
    /** Bits of a share that leave a double exact, down to the low end of a logarithmic axis. */
    private static final int DOUBLE_BITS = 90;

    /** Bits of a probe's position beyond those that the segment's shortness calls for. */
    private static final int PROBE_BITS = 10;

    /** Near the middle, but nowhere that a symmetry would single out. */
    private static final double PROBE_SHARE = 0.4871;

    Segment {
        start.liesOn(curve);
        end.liesOn(curve);
    }

    Node node(boolean atStart) {
        return atStart ? start : end;
    }

    /** The coordinate whose change leads off the segment. */
    int across() {
        return curve.runsAlong(1) ? 0 : 1;
    }

    /** How much of the box the running coordinate covers. */
    double extent() {
        return high.minus(low).doubleValue();
    }

    /** Whether the curve has no tangent of its own at one end. */
    boolean isSingular(boolean atStart) {
        return level == null
                && curve.isSingular(atStart ? low : high, node(atStart).v());
    }

    /** The parameters at a position. Positions crowd at the ends, where a graph may rise like a square root. */
    double[] at(double position) {
        if (position <= 0 || position >= 1) {
            return node(position <= 0).point();
        }
        double near = Math.pow(Math.sin(Math.PI / 2 * Math.min(position, 1 - position)), 2);
        Dyadic offset = high.minus(low).times(Dyadic.of(near));
        Dyadic running = position < 0.5 ? low.plus(offset) : high.minus(offset);
        Dyadic[] shares = shares(running.cut(Long.SIZE - offset.magnitude()), DOUBLE_BITS);
        double[] point = curve.plane().point(shares[0].doubleValue(), shares[1].doubleValue());
        if (level != null) {
            point[across()] = start.point()[across()];
        }
        return point;
    }

    /** The position of the {@link #probe}. */
    double probePosition() {
        return 2 / Math.PI * Math.asin(Math.sqrt(probeRunning().minus(low).doubleValue() / extent()));
    }

    /** The shares of a point near the middle, within 2^-bits of the segment. */
    Dyadic[] probe(int bits) {
        Dyadic[] shares = shares(probeRunning(), bits);
        shares[across()] = shares[across()].cut(bits);
        return shares;
    }

    private Dyadic probeRunning() {
        Dyadic length = high.minus(low);
        return low.plus(length.times(Dyadic.of(PROBE_SHARE))).cut(PROBE_BITS - length.magnitude());
    }

    private Dyadic[] shares(Dyadic running, int bits) {
        Dyadic other = level != null ? level : curve.fibre(running).root(rank, bits);
        return across() == 1 ? new Dyadic[] {running, other} : new Dyadic[] {other, running};
    }
}
