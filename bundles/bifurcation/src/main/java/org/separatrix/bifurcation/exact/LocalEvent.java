package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.CurveKind;

/**
 * What happens to one equilibrium on a chain.
 *
 * @param kind what happens
 * @param approach the equilibrium, next to the chain's probe
 * @param indicator the function that vanishes there, unless the equilibrium escapes
 */
record LocalEvent(
        CurveKind kind, OneSidedLimit approach, @Nullable Indicator indicator) {
    /** Two eigenvalues whose imaginary parts are below this share of their size are real. */
    private static final double REAL = 1e-6;

    /** What happens on a chain to the equilibria that count, as they are seen from inside the box. */
    static List<LocalEvent> on(
            Chain chain, RationalField field, List<ParametricEquilibria> families, boolean allEquilibria) {
        Segment segment = chain.widest().segment();
        var polynomial = chain.locus().polynomial();
        List<ParametricEquilibria> suspects = families.stream()
                .filter(family -> family.suspects().containsKey(polynomial))
                .toList();
        List<OneSidedLimit> below = approaches(suspects, segment, -1);
        List<OneSidedLimit> above = approaches(suspects, segment, 1);
        double share = segment.probe(Long.SIZE)[segment.across()].doubleValue();
        List<LocalEvent> events = new ArrayList<>();
        if ((share == 0 || share == 1) && field.isUndefinedOn(polynomial)) {
            return events;
        }
        for (OneSidedLimit approach : Stream.concat(
                        share < 1 ? above.stream() : Stream.empty(), share > 0 ? below.stream() : Stream.empty())
                .toList()) {
            if (!allEquilibria && !approach.isFeasible()) {
                continue;
            }
            List<LocalEvent> own = approach.escapes()
                    ? List.of(new LocalEvent(CurveKind.ESCAPE, approach, null))
                    : at(
                            approach,
                            approach.family().suspects().getOrDefault(polynomial, List.of()),
                            field,
                            below,
                            above);
            for (LocalEvent event : own) {
                if (events.stream().noneMatch(known -> known.kind == event.kind && approach.meets(known.approach))) {
                    events.add(event);
                }
            }
        }
        return events;
    }

    private static List<OneSidedLimit> approaches(List<ParametricEquilibria> families, Segment segment, int side) {
        return families.stream()
                .flatMap(family -> OneSidedLimit.all(family, segment, side).stream())
                .toList();
    }

    private static List<LocalEvent> at(
            OneSidedLimit approach,
            List<Indicator> indicators,
            RationalField field,
            List<OneSidedLimit> below,
            List<OneSidedLimit> above) {
        List<LocalEvent> events = new ArrayList<>();
        List<Indicator> vanishing = indicators.stream()
                .filter(indicator -> approach.vanishing(indicator) > 0)
                .toList();
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.POLE) {
                return List.of(new LocalEvent(CurveKind.BOUNDARY, approach, indicator));
            }
        }
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.DETERMINANT) {
                return List.of(new LocalEvent(collision(approach, below, above), approach, indicator));
            }
        }
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.PAIR_SUM) {
                pairKind(field.eigenvalues(approach.point(), indicator.block()))
                        .ifPresent(kind -> events.add(new LocalEvent(kind, approach, indicator)));
            } else if (Math.round(approach.vanishing(indicator)) % 2 == 1) {
                if (indicator.role() == Indicator.Role.DISCRIMINANT) {
                    events.add(new LocalEvent(CurveKind.NODE_FOCUS, approach, indicator));
                } else if (approach.isFeasible()) {
                    events.add(new LocalEvent(CurveKind.BOUNDARY, approach, indicator));
                }
            }
        }
        return events;
    }

    /** The kind of a zero eigenvalue, from the numbers of real equilibria that meet there on either side. */
    private static CurveKind collision(OneSidedLimit approach, List<OneSidedLimit> below, List<OneSidedLimit> above) {
        long before = below.stream().filter(approach::meets).count();
        long after = above.stream().filter(approach::meets).count();
        return before == after
                ? CurveKind.TRANSCRITICAL
                : Math.min(before, after) == 0 ? CurveKind.FOLD : CurveKind.PITCHFORK;
    }

    /** Whether the two eigenvalues that add up to zero are imaginary or real; four complex ones mean nothing. */
    private static Optional<CurveKind> pairKind(Complex[] eigenvalues) {
        Complex best = Complex.ONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < eigenvalues.length; i++) {
            for (int j = 0; j < i; j++) {
                double sum =
                        eigenvalues[i].add(eigenvalues[j]).norm() / (eigenvalues[i].norm() + eigenvalues[j].norm());
                if (sum < least) {
                    least = sum;
                    best = eigenvalues[i];
                }
            }
        }
        if (Math.abs(best.getImaginary()) < REAL * best.norm()) {
            return Optional.of(CurveKind.NEUTRAL_SADDLE);
        }
        return Math.abs(best.getReal()) < Math.sqrt(REAL) * best.norm()
                ? Optional.of(CurveKind.HOPF)
                : Optional.empty();
    }
}
