package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** The colours, dashes and symbols of an atlas. Curves of equilibria are black or grey; those of cycles have colour. */
final class AtlasStyles {
    /** After Paul Tol's light scheme, which is made for filled areas with dark lettering, and for the colour-blind. */
    private static final List<Integer> FILLS =
            List.of(0x44BB99, 0xAA88CC, 0xEE8866, 0xBBCC33, 0xFFAABB, 0x99DDFF, 0x77AADD, 0xEEDD88, 0xBBBBBB);

    /** The commonest outcomes have the same colours in every atlas. */
    private static final Map<String, Integer> USUAL = Map.of(
            "steady coexistence", 0x77AADD,
            "steady state", 0x77AADD,
            "oscillation", 0xEEDD88,
            "extinction", 0xBBBBBB,
            "steady coexistence (2 ways)", 0x44BB99,
            "steady state (2 ways)", 0x44BB99,
            "steady coexistence or oscillation", 0xAA88CC,
            "steady state or oscillation", 0xAA88CC);

    /** The fill where one species is left. */
    private static final int ALONE = 0xEE8866;

    /** Fills are paled by this, so that curves and numbers stand out. */
    private static final double TINT = 0.5;

    private static final Style FAINT = Style.of(0x707070);

    private AtlasStyles() {}

    /** A fill for each regime. When the colours run out they come round again, stronger and then paler. */
    static Map<String, Style> fills(List<String> regimes) {
        Map<String, Style> fills = new HashMap<>();
        List<Integer> free = new ArrayList<>(FILLS);
        for (String regime : regimes) {
            Integer usual = regime.matches("[^,]* alone") && !regime.contains(" or ")
                    ? Integer.valueOf(ALONE)
                    : USUAL.get(regime);
            if (usual != null && free.remove(usual)) {
                fills.put(regime, Style.of(usual).tint(TINT).legend(regime));
            }
        }
        int next = 0;
        for (String regime : regimes) {
            if (!fills.containsKey(regime)) {
                int again = next - free.size();
                Style style = again < 0
                        ? Style.of(free.get(next)).tint(TINT)
                        : Style.of(FILLS.get(again % FILLS.size())).tint(again / FILLS.size() % 2 == 0 ? 1 : TINT / 2);
                fills.put(regime, style.legend(regime));
                next++;
            }
        }
        return fills;
    }

    static Style line(CurveKind kind, Optional<Onset> onset) {
        Style style = switch (kind) {
            case FOLD -> Style.BLACK.width(1.3);
            case TRANSCRITICAL -> Style.BLACK.width(1.3).dash(Style.Dash.DASHED);
            case PITCHFORK -> Style.BLACK.width(1.3).dash(Style.Dash.DASH_DOT);
            case HOPF ->
                Style.VERMILION.dash(onset.map(how -> how.supercritical() ? Style.Dash.SOLID : Style.Dash.DASHED)
                        .orElse(Style.Dash.DASH_DOT));
            case ESCAPE -> Style.BLACK.width(1.8).dash(Style.Dash.DOTTED);
            case BOUNDARY -> FAINT.dash(Style.Dash.DASHED);
            case NODE_FOCUS -> FAINT.width(0.6);
            case NEUTRAL_SADDLE -> FAINT.width(0.8).dash(Style.Dash.DOTTED);
            case CYCLE_FOLD -> Style.of(0xAA3377);
            case PERIOD_DOUBLING -> Style.of(0xAA3377).dash(Style.Dash.DASHED);
            case TORUS -> Style.of(0xAA3377).dash(Style.Dash.DASH_DOT);
            case HOMOCLINIC -> Style.BLUE;
            case HETEROCLINIC -> Style.BLUE.dash(Style.Dash.DASHED);
            case KINK -> Style.BLACK.width(0.8).dash(Style.Dash.DASH_DOT);
            case SNIC -> Style.GREEN.width(2);
            case SECTORS -> Style.GREEN.dash(Style.Dash.DASHED);
            case NEUTRAL_LOOP -> Style.BLUE.dash(Style.Dash.DASH_DOT);
        };
        return style.legend(Wording.name(kind, onset));
    }

    static Mark dot(double[] at, SpecialPoint.Kind kind, String key) {
        Style style = Style.BLACK.key(key).legend(Wording.name(kind) + " (" + Wording.letters(kind) + ")");
        return switch (kind) {
            case BOGDANOV_TAKENS -> new Mark.Dot(at[0], at[1], Mark.Shape.SQUARE, Mark.Fill.OPEN, style.width(1.2));
            case CUSP -> new Mark.Dot(at[0], at[1], Mark.Shape.TRIANGLE, Mark.Fill.OPEN, style.width(1.2));
            case BAUTIN -> new Mark.Dot(at[0], at[1], Mark.Shape.DIAMOND, Mark.Fill.OPEN, style.width(1.2));
            case ZERO_HOPF -> new Mark.Dot(at[0], at[1], Mark.Shape.CIRCLE, Mark.Fill.HALF, style.width(1.2));
            case DOUBLE_HOPF -> new Mark.Dot(at[0], at[1], Mark.Shape.STAR, Mark.Fill.OPEN, style.width(1.2));
            case CROSSING ->
                new Mark.Dot(
                        at[0],
                        at[1],
                        Mark.Shape.CIRCLE,
                        Mark.Fill.FULL,
                        style.legend("").width(0.3));
        };
    }

    static Mark doubt(double[] at) {
        return new Mark.Dot(
                at[0],
                at[1],
                Mark.Shape.CROSS,
                Mark.Fill.FULL,
                Style.of(0xCC0000).legend("unresolved"));
    }
}
