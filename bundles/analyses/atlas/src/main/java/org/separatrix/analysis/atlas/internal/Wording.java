package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** Curves and special points in a biologist's words. */
final class Wording {
    private Wording() {}

    static String name(CurveKind kind) {
        return switch (kind) {
            case HOPF -> "Hopf";
            case SNIC -> "SNIC";
            case CYCLE_FOLD -> "fold of cycles";
            case NEUTRAL_SADDLE -> "neutral saddle";
            case PERIOD_DOUBLING -> "period doubling";
            case NEUTRAL_LOOP -> "neutral loop";
            default -> kind.id();
        };
    }

    static String name(CurveKind kind, Optional<Onset> onset) {
        return name(kind)
                + onset.filter(any -> kind == CurveKind.HOPF)
                        .map(how -> ", " + how.id())
                        .orElse("");
    }

    static String name(SpecialPoint.Kind kind) {
        return switch (kind) {
            case BOGDANOV_TAKENS -> "Bogdanov-Takens";
            case BAUTIN -> "Bautin";
            case ZERO_HOPF -> "zero-Hopf";
            case DOUBLE_HOPF -> "double Hopf";
            case CUSP, CROSSING -> kind.id();
        };
    }

    /** The letters by which the literature marks a special point. */
    static String letters(SpecialPoint.Kind kind) {
        return switch (kind) {
            case BOGDANOV_TAKENS -> "BT";
            case CUSP -> "CP";
            case BAUTIN -> "GH";
            case ZERO_HOPF -> "ZH";
            case DOUBLE_HOPF -> "HH";
            case CROSSING -> "";
        };
    }

    /** What sort of stratum it is, for the table. */
    static String sort(Stratum stratum) {
        if (stratum instanceof Stratum.Border border) {
            return border.piece().kinds().stream()
                    .map(kind -> name(kind, border.onset()))
                    .collect(Collectors.joining(" and "));
        }
        return stratum instanceof Stratum.Corner corner ? name(corner.kind()) + " point" : "region";
    }

    /** What sets a piece of curve or a point apart from its surroundings. */
    static String meaning(Stratum stratum) {
        if (stratum instanceof Stratum.Border border) {
            List<Integer> sides = border.between();
            return (sides.size() == 2 ? "Between regions " + sides.get(0) + " and " + sides.get(1) : "On this curve")
                    + border.piece().kinds().stream()
                            .map(kind -> meaning(kind, border.onset()))
                            .collect(Collectors.joining(", and ", " ", "."));
        }
        return stratum instanceof Stratum.Corner corner ? meaning(corner) : "";
    }

    private static String meaning(CurveKind kind, Optional<Onset> onset) {
        return switch (kind) {
            case FOLD -> "two equilibria meet and vanish";
            case TRANSCRITICAL -> "equilibria meet and exchange their stability";
            case PITCHFORK -> "one equilibrium splits into three";
            case HOPF ->
                "oscillations about an equilibrium stop dying out"
                        + onset.map(how -> how.supercritical()
                                        ? ", and a small cycle grows from it"
                                        : ", as an unstable cycle shrinks onto it")
                                .orElse("");
            case ESCAPE -> "an equilibrium leaves for infinity";
            case BOUNDARY -> "an equilibrium stops being feasible";
            case NODE_FOCUS -> "orbits near an equilibrium begin to spiral";
            case NEUTRAL_SADDLE -> "a saddle attracts just as strongly as it repels";
            case CYCLE_FOLD -> "two cycles meet and vanish";
            case PERIOD_DOUBLING -> "a cycle gives way to one of twice the period";
            case TORUS -> "a cycle gains a second frequency";
            case HOMOCLINIC -> "an orbit leaves a saddle and returns to it, and a cycle ends in that loop";
            case HETEROCLINIC -> "an orbit joins two saddles";
            case SNIC -> "two equilibria appear on a cycle and bring it to a halt";
            case KINK -> "an equilibrium lies on a kink of the rates, where it may vanish or change its type at once";
            case SECTORS -> "the sectors of a singular origin change, and it begins to attract";
            case NEUTRAL_LOOP -> "a loop of saddles on the boundary turns from attracting to repelling";
        };
    }

    private static String meaning(Stratum.Corner corner) {
        return switch (corner.kind()) {
            case BOGDANOV_TAKENS ->
                "Two eigenvalues are zero here. A Hopf curve and a homoclinic curve end on the fold.";
            case CUSP -> "Three equilibria meet here, and two folds end.";
            case BAUTIN -> "The Hopf curve turns from supercritical to subcritical here, and a fold of cycles begins.";
            case ZERO_HOPF -> "One eigenvalue is zero here, and a pair is imaginary.";
            case DOUBLE_HOPF -> "Two pairs of eigenvalues are imaginary here.";
            case CROSSING ->
                corner.kinds().stream().map(Wording::name).collect(Collectors.joining(", ", "Curves meet here: ", "."));
        };
    }
}
