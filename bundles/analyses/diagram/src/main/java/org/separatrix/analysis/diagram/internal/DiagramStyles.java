package org.separatrix.analysis.diagram.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.EndReason;
import org.separatrix.bifurcation.plane.ParameterBox;

/** The symbols, lines and axes that a diagram's figures share. */
final class DiagramStyles {

    /** The room on each side of the values, as a share of their span, so that no symbol is cut by the frame. */
    private static final double PADDING = 0.05;

    /** The last stretch of an escaping branch, as a share of the range, is left out when axes are chosen. */
    private static final double ESCAPING = 0.1;

    /** The height of a figure against the parameter, over its width. */
    static final double ASPECT = 0.66;

    /** Values that differ by less than this share are one constant with rounding. */
    private static final double CONSTANT = 1e-9;

    /** Values below this are zeros with rounding, to which no ticks can be fitted. */
    private static final double TINY = 1e-100;

    /** The exponential of more is beyond a double. */
    private static final double LARGEST_LOG = 700;

    private DiagramStyles() {}

    static Mark dot(Bifurcation point, double x, double y) {
        String legend = switch (point.kind()) {
            case HOPF -> "Hopf";
            case SNIC -> "SNIC";
            case NODE_FOCUS -> point.id();
            default -> point.id().replace('-', ' ');
        };
        Mark.Fill fill = point.isBranching() && point.cycle().isPresent() ? Mark.Fill.OPEN : Mark.Fill.FULL;
        Mark.Dot dot = switch (point.kind()) {
            case FOLD -> new Mark.Dot(x, y, Mark.Shape.CIRCLE, fill, Style.BLUE);
            case TRANSCRITICAL -> new Mark.Dot(x, y, Mark.Shape.SQUARE, fill, Style.BLUE);
            case PITCHFORK -> new Mark.Dot(x, y, Mark.Shape.TRIANGLE, fill, Style.BLUE);
            case HOPF -> new Mark.Dot(x, y, Mark.Shape.DIAMOND, fill, Style.VERMILION);
            case CYCLE_FOLD -> new Mark.Dot(x, y, Mark.Shape.CIRCLE, fill, Style.ORANGE);
            case PERIOD_DOUBLING -> new Mark.Dot(x, y, Mark.Shape.TRIANGLE, fill, Style.PURPLE.width(1.1));
            case TORUS -> new Mark.Dot(x, y, Mark.Shape.DIAMOND, Mark.Fill.OPEN, Style.PURPLE);
            case HOMOCLINIC -> new Mark.Dot(x, y, Mark.Shape.STAR, fill, Style.PURPLE);
            case HETEROCLINIC -> new Mark.Dot(x, y, Mark.Shape.STAR, Mark.Fill.OPEN, Style.PURPLE);
            case SNIC -> new Mark.Dot(x, y, Mark.Shape.STAR, fill, Style.BLUE);
            case SECTORS -> new Mark.Dot(x, y, Mark.Shape.TRIANGLE, Mark.Fill.OPEN, Style.BLUE);
            case NEUTRAL_LOOP -> new Mark.Dot(x, y, Mark.Shape.STAR, Mark.Fill.OPEN, Style.GREEN);
            case NODE_FOCUS -> new Mark.Dot(x, y, Mark.Shape.CIRCLE, Mark.Fill.OPEN, Style.GREY.width(1));
            case NEUTRAL_SADDLE -> new Mark.Dot(x, y, Mark.Shape.CROSS, fill, Style.GREY.width(1));
            default -> new Mark.Dot(x, y, Mark.Shape.SQUARE, Mark.Fill.OPEN, Style.BLACK.width(1.1));
        };
        return new Mark.Dot(
                x, y, dot.shape(), dot.fill(), dot.style().legend(legend).layer("points"));
    }

    /** Solid where stable, dashed where unstable, dotted where neither is known. */
    static Style line(Style base, Stability stability) {
        return switch (stability) {
            case STABLE -> base.width(1.9);
            case UNSTABLE -> base.width(1.2).dash(Style.Dash.DASHED);
            default -> base.width(1.4).dash(Style.Dash.DOTTED);
        };
    }

    static Axis parameter(Diagram diagram) {
        ParameterBox.Side side = diagram.line().side();
        return new Axis(
                label(diagram, side.name()), side.range().min(), side.range().max(), side.logarithmic());
    }

    static Text label(Diagram diagram, String name) {
        String words = diagram.line()
                .field()
                .conservation()
                .model()
                .quantity(name)
                .orElseThrow()
                .label();
        return words.isEmpty() ? Text.of(Expr.symbol(name)) : Text.of(words, ", ", Expr.symbol(name));
    }

    /** An axis that holds the finite values, with a little room. */
    static Axis around(Text label, List<Double> values, boolean logarithmic) {
        DoubleSummaryStatistics span = values.stream()
                .mapToDouble(value -> logarithmic ? Math.log(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = span.getCount() == 0 ? 0 : span.getMin();
        double high = span.getCount() == 0 ? 1 : span.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > CONSTANT * size && size > TINY
                ? PADDING * (high - low)
                : size > TINY ? 2 * PADDING * size : 1;
        return logarithmic
                ? new Axis(
                        label,
                        Math.exp(Math.max(-LARGEST_LOG, low - room)),
                        Math.exp(Math.min(LARGEST_LOG, high + room)),
                        true)
                : Axis.linear(label, low - room, high + room);
    }

    /** The equilibria that an axis should hold. */
    static List<BranchEquilibrium> tame(Diagram diagram, List<Branch<BranchEquilibrium>> branches) {
        return branches.stream()
                .flatMap(branch -> branch.samples().stream().filter(sample -> isTame(diagram, branch, sample)))
                .toList();
    }

    private static boolean isTame(Diagram diagram, Branch<BranchEquilibrium> branch, BranchEquilibrium sample) {
        ParameterBox.Side side = diagram.line().side();
        List<BranchEquilibrium> samples = branch.samples();
        double place = side.fraction(sample.value());
        double first = side.fraction(samples.get(0).value());
        double last = side.fraction(samples.get(samples.size() - 1).value());
        boolean leaving = branch.beginning() == EndReason.ESCAPE && Math.abs(place - first) < ESCAPING
                || branch.ending() == EndReason.ESCAPE && Math.abs(place - last) < ESCAPING;
        return !leaving || diagram.line().space().magnitude(sample.state()) < 1;
    }
}
