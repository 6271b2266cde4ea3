package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.separatrix.bifurcation.plane.ParameterBox;

/** Segments of one curve, end to end. The i-th link has the positions from i to i + 1. */
record Chain(List<Link> links) {
    /** No chord is longer than this, so that a bend cannot hide between a chord's ends and its middle. */
    private static final double LONGEST_CHORD = 1.0 / 32;

    /** After so many halvings the positions are nearly as close as doubles can be. */
    private static final int DEEPEST = 40;

    /** A middle point further than this share from the centre of its chord says too little about the other part. */
    private static final double OFF_CENTRE = 0.3;

    /** The share of the allowed error that a chord may have at its middle; the rest is for an arc that sags more elsewhere. */
    private static final double SAG = 0.6;

    /** A segment, passed from its start to its end or the other way. */
    record Link(Segment segment, boolean forward) {
        Node from() {
            return segment.node(forward);
        }

        Node to() {
            return segment.node(!forward);
        }

        Link reversed() {
            return new Link(segment, !forward);
        }
    }

    /** Joins segments wherever just two end in a node, both of one curve, and a test lets the one go on as the other. */
    static List<Chain> of(List<Segment> segments, BiPredicate<Link, Link> goesOn) {
        Map<Node, List<Link>> leaving = new HashMap<>();
        for (Segment segment : segments) {
            for (Link link : List.of(new Link(segment, true), new Link(segment, false))) {
                leaving.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link);
            }
        }
        Set<Segment> used = new HashSet<>();
        List<Chain> chains = new ArrayList<>();
        for (Segment segment : segments) {
            if (used.add(segment)) {
                List<Link> links = new ArrayList<>(List.of(new Link(segment, false)));
                extend(links, leaving, used, goesOn);
                Collections.reverse(links);
                links.replaceAll(Link::reversed);
                extend(links, leaving, used, goesOn);
                chains.add(new Chain(List.copyOf(links)));
            }
        }
        return chains;
    }

    private static void extend(
            List<Link> links, Map<Node, List<Link>> leaving, Set<Segment> used, BiPredicate<Link, Link> goesOn) {
        while (true) {
            Link last = links.get(links.size() - 1);
            List<Link> there = leaving.getOrDefault(last.to(), List.of());
            Link next = there.get(there.get(0).segment().equals(last.segment()) ? there.size() - 1 : 0);
            if (there.size() != 2
                    || next.segment().curve() != last.segment().curve()
                    || !goesOn.test(last, next)
                    || !used.add(next.segment())) {
                return;
            }
            links.add(next);
        }
    }

    AlgebraicCurve curve() {
        return links.get(0).segment().curve();
    }

    /** The link that leaves the first node, or the one that leaves the last node backwards. */
    Link end(boolean atStart) {
        return atStart ? links.get(0) : links.get(links.size() - 1).reversed();
    }

    /** The link with the most room for a probe. */
    Link widest() {
        return Collections.max(
                links, Comparator.comparingDouble(link -> link.segment().extent()));
    }

    /** The position at which the widest link is probed. */
    double probePosition() {
        Link link = widest();
        double position = link.segment().probePosition();
        return links.indexOf(link) + (link.forward() ? position : 1 - position);
    }

    double[] at(double position) {
        int index = Math.max(0, Math.min(links.size() - 1, (int) position));
        Link link = links.get(index);
        return link.segment().at(link.forward() ? position - index : index + 1 - position);
    }

    /** Rising positions whose chords stay within {@link ParameterBox#CHORD} of the chain. */
    double[] knots() {
        List<Double> knots = new ArrayList<>(List.of(0.0));
        for (int i = 0; i < links.size(); i++) {
            divide(i, unit(i), i + 1, unit(i + 1), 0, knots);
        }
        return knots.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void divide(double from, double[] a, double to, double[] b, int depth, List<Double> knots) {
        double middle = (from + to) / 2;
        double[] m = unit(middle);
        double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
        double before = Math.hypot(m[0] - a[0], m[1] - a[1]);
        double area = Math.abs((m[0] - a[0]) * (b[1] - a[1]) - (m[1] - a[1]) * (b[0] - a[0]));
        boolean central = Math.abs(before / length - 0.5) < OFF_CENTRE || Math.max(before, length) < ParameterBox.CHORD;
        if (depth == DEEPEST || length <= LONGEST_CHORD && central && area <= length * ParameterBox.CHORD * SAG) {
            knots.add(to);
        } else {
            divide(from, a, middle, m, depth + 1, knots);
            divide(middle, m, to, b, depth + 1, knots);
        }
    }

    private double[] unit(double position) {
        return curve().plane().box().toUnit(at(position));
    }
}
