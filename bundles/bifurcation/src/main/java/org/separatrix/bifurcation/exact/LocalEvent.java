package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.numerics.linear.LinearAlgebra;

/**
 * What happens to one equilibrium on a chain.
 *
 * @param kind what happens
 * @param limit the equilibrium, next to the chain's probe
 * @param indicator the function that vanishes there, unless the equilibrium escapes
 */
record LocalEvent(
        CurveKind kind, OneSidedLimit limit, @Nullable Indicator indicator) {
    /** Two eigenvalues whose imaginary parts are below this share of their size are real. */
    private static final double REAL = 1e-6;

    /** A pair whose real part is below this share of its size is imaginary; near a double zero, rounding enters by its root. */
    private static final double IMAGINARY = 1e-3;

    /** What happens on a chain to the equilibria that count, as they are seen from inside the box. */
    static List<LocalEvent> on(
            Chain chain, RationalField field, List<ParametricEquilibria> families, boolean allEquilibria) {
        Segment segment = chain.widest().segment();
        var polynomial = chain.curve().polynomial();
        List<ParametricEquilibria> affected = families.stream()
                .filter(family -> family.projectionFactors().containsKey(polynomial))
                .toList();
        List<OneSidedLimit> below = limits(affected, segment, -1);
        List<OneSidedLimit> above = limits(affected, segment, 1);
        double share = segment.probe(Long.SIZE)[segment.across()].doubleValue();
        List<LocalEvent> events = new ArrayList<>();
        if ((share == 0 || share == 1) && field.isUndefinedOn(polynomial)) {
            return events;
        }
        List<OneSidedLimit> inBox = new ArrayList<>(share < 1 ? above : List.of());
        inBox.addAll(share > 0 ? below : List.of());
        for (OneSidedLimit limit : inBox) {
            if (!allEquilibria && !limit.isFeasible()) {
                continue;
            }
            List<Indicator> indicators = limit.family().projectionFactors().getOrDefault(polynomial, List.of());
            List<LocalEvent> own = limit.escapes()
                    ? List.of(new LocalEvent(CurveKind.ESCAPE, limit, null))
                    : at(limit, indicators, field, below, above);
            for (LocalEvent event : own) {
                if (events.stream().noneMatch(known -> known.kind == event.kind && limit.meets(known.limit))) {
                    events.add(event);
                }
            }
        }
        return events;
    }

    private static List<OneSidedLimit> limits(List<ParametricEquilibria> families, Segment segment, int side) {
        return families.stream()
                .flatMap(family -> OneSidedLimit.all(family, segment, side).stream())
                .toList();
    }

    private static List<LocalEvent> at(
            OneSidedLimit limit,
            List<Indicator> indicators,
            RationalField field,
            List<OneSidedLimit> below,
            List<OneSidedLimit> above) {
        List<LocalEvent> events = new ArrayList<>();
        List<Indicator> vanishing = indicators.stream()
                .filter(indicator -> limit.vanishing(indicator) > 0)
                .toList();
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.POLE) {
                return List.of(new LocalEvent(CurveKind.BOUNDARY, limit, indicator));
            }
        }
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.DETERMINANT) {
                return List.of(new LocalEvent(collision(limit, below, above), limit, indicator));
            }
        }
        for (Indicator indicator : vanishing) {
            if (indicator.role() == Indicator.Role.PAIR_SUM) {
                pairKind(LinearAlgebra.eigenvalues(field.jacobian(limit.point(), indicator.block())))
                        .ifPresent(kind -> events.add(new LocalEvent(kind, limit, indicator)));
            } else if (Math.round(limit.vanishing(indicator)) % 2 == 1) {
                if (indicator.role() == Indicator.Role.DISCRIMINANT) {
                    events.add(new LocalEvent(CurveKind.NODE_FOCUS, limit, indicator));
                } else if (limit.isFeasible()) {
                    events.add(new LocalEvent(CurveKind.BOUNDARY, limit, indicator));
                }
            }
        }
        return events;
    }

    /** The kind of a zero eigenvalue, from the numbers of real equilibria that meet there on either side. */
    private static CurveKind collision(OneSidedLimit limit, List<OneSidedLimit> below, List<OneSidedLimit> above) {
        long before = below.stream().filter(limit::meets).count();
        long after = above.stream().filter(limit::meets).count();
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
        return Math.abs(best.getReal()) < IMAGINARY * best.norm() ? Optional.of(CurveKind.HOPF) : Optional.empty();
    }
}
