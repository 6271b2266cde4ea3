package org.separatrix.portrayal.picture;

import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.LocalType;

/** How the parts of a portrait look. Every distinction is also made by shape or dash, so that it survives in grey. */
public final class Palette {
    public static final Style FLOW = Style.of(0xA3A9B0).width(0.6).layer("flow");
    public static final Style INCOMING =
            Style.GREEN.width(1.7).layer("separatrices").legend("stable separatrix");
    public static final Style OUTGOING =
            Style.VERMILION.width(1.3).layer("separatrices").legend("unstable separatrix");
    public static final Style ORBIT =
            Style.of(0x1B2A6B).width(1.3).layer("orbits").legend("orbit from the start");
    public static final Style CYCLE = Style.BLACK.width(2.1).layer("cycles");
    public static final Style CONTINUUM =
            Style.of(0x6A3D9A).width(3).layer("equilibria").legend("curve of equilibria");
    public static final Style INFEASIBLE = Style.of(0xF0F0F0).legend("a population is negative");

    private static final Style[] BASINS = {
        Style.SKY.tint(0.2), Style.ORANGE.tint(0.17), Style.GREEN.tint(0.14), Style.PURPLE.tint(0.22),
        Style.YELLOW.tint(0.3), Style.BLUE.tint(0.28), Style.VERMILION.tint(0.22), Style.GREY.tint(0.3)
    };

    private Palette() {}

    static Style nullcline(int state, String name) {
        Style style = state == 0
                ? Style.BLUE.dash(Style.Dash.DASHED)
                : Style.of(0xB4488C).dash(Style.Dash.DASH_DOT);
        return style.width(1.25).layer("nullclines").legend(name + "′ = 0");
    }

    static Style basin(int outcome, String caption) {
        return BASINS[outcome % BASINS.length].layer("basins").legend("basin of " + caption);
    }

    /** A symbol whose shape tells the type, and which is filled as far as the equilibrium attracts. */
    public static Mark.Dot equilibrium(double x, double y, LocalType type) {
        EquilibriumKind kind = type.kind();
        Mark.Fill fill = switch (kind) {
            case SADDLE_NODE, DEGENERATE_SADDLE_NODE, CENTER -> Mark.Fill.HALF;
            default -> kind.attracts(1) ? Mark.Fill.FULL : Mark.Fill.OPEN;
        };
        Mark.Shape shape = switch (kind) {
            case SADDLE, SADDLE_FOCUS, WEAK_SADDLE -> Mark.Shape.CROSS;
            case STABLE_DEGENERATE_NODE, UNSTABLE_DEGENERATE_NODE -> Mark.Shape.SQUARE;
            case STABLE_FOCUS, UNSTABLE_FOCUS, STABLE_WEAK_FOCUS, UNSTABLE_WEAK_FOCUS, CENTER -> Mark.Shape.DIAMOND;
            case BOGDANOV_TAKENS -> Mark.Shape.STAR;
            case NONHYPERBOLIC, STABLE_NONHYPERBOLIC, UNKNOWN -> Mark.Shape.TRIANGLE;
            default -> Mark.Shape.CIRCLE;
        };
        Style style = switch (kind) {
            case STABLE_WEAK_NODE,
                    UNSTABLE_WEAK_NODE,
                    STABLE_WEAK_FOCUS,
                    UNSTABLE_WEAK_FOCUS,
                    WEAK_SADDLE,
                    SADDLE_FOCUS -> Style.of(0x8E3B8E);
            default -> Style.BLACK;
        };
        String name = type.name()
                .replace("bogdanov-takens", "Bogdanov-Takens point")
                .replaceAll("(stable|weak|degenerate)-", "$1 ");
        return new Mark.Dot(
                x, y, shape, fill, style.width(1.6).layer("equilibria").legend(name));
    }

    /** A point that attracts orbits, and is no listed equilibrium. */
    static Mark.Dot rest(double x, double y) {
        Style style = Style.BLACK.width(1.6).layer("equilibria").legend("where orbits come to rest");
        return new Mark.Dot(x, y, Mark.Shape.TRIANGLE, Mark.Fill.FULL, style);
    }

    /** The name of the equilibrium with this index. */
    public static Mark.Label label(double x, double y, int index) {
        return new Mark.Label(x, y, Text.of("E" + (index + 1)), false, Style.BLACK.layer("labels"));
    }
}
