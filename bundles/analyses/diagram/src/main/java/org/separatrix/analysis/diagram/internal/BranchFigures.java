package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.EndReason;
import org.separatrix.bifurcation.plane.CurveKind;

/** The branches against the parameter: a state, with the cycles' envelopes, and the period. */
final class BranchFigures {
    /** A period that grows without bound is drawn up to so many times the branch's shortest. */
    private static final double TALLEST = 12;

    private static final Style OUTSIDE = Style.GREY.width(0.7).legend("outside the walls");

    /** An axis holds escaping cycles up to so many times the equilibria, which larger ones would flatten. */
    private static final double LARGEST = 5;

    /** A logarithmic axis reaches down to this share of its top; troughs may be hundreds of decades deep. */
    private static final double DEEPEST = 1e-12;

    /** Deeper troughs are drawn so many times below the axis, so that the line leaves the frame steeply. */
    private static final double BELOW = 1e3;

    /** Periods that differ by more than this factor get a logarithmic axis. */
    private static final double WIDE = 5;

    /** A Hopf point's period is a limit of those drawn, and may lie this share of the axis below it. */
    private static final double OVERHANG = 0.01;

    private final Diagram diagram;
    private final DiagramData data;
    private final List<Stretch<BranchCycle>> cycles = new ArrayList<>();

    BranchFigures(Diagram diagram, DiagramData data) {
        this.diagram = diagram;
        this.data = data;
        diagram.cycles().forEach(branch -> cycles.addAll(Stretch.of(branch.samples(), data::standing)));
    }

    Figure state(int state, boolean logarithmic) {
        Axis y = axis(state, logarithmic);
        Figure.Builder figure =
                Figure.builder(DiagramStyles.parameter(diagram), y).aspect(DiagramStyles.ASPECT);
        for (Stretch<BranchCycle> stretch : cycles) {
            if (stretch.isStable()) {
                List<double[]> ring = envelope(stretch, 0, state, y);
                Collections.reverse(ring);
                ring.addAll(envelope(stretch, 1, state, y));
                figure.add(new Mark.Area(List.of(ring), Style.GREEN.tint(0.12).layer("cycles")));
            }
        }
        connections(figure, y);
        for (Branch<BranchEquilibrium> branch : diagram.equilibria()) {
            for (Stretch<BranchEquilibrium> stretch : Stretch.of(branch.samples(), data::standing)) {
                List<double[]> points = stretch.samples().stream()
                        .map(sample -> new double[] {sample.value(), data.whole(sample.state(), sample.value())[state]})
                        .toList();
                Style style = stretch.stability()
                        .map(stability ->
                                DiagramStyles.line(Style.BLACK, stability).legend(stability.id() + " equilibrium"))
                        .orElse(OUTSIDE);
                unbroken(points, state)
                        .forEach(piece -> figure.add(new Mark.Line(piece, 0, style.layer("equilibria"))));
            }
        }
        for (Stretch<BranchCycle> stretch : cycles) {
            figure.add(new Mark.Line(envelope(stretch, 0, state, y), 0, style(stretch)));
            figure.add(new Mark.Line(envelope(stretch, 1, state, y), 0, style(stretch)));
        }
        for (Bifurcation point : diagram.points()) {
            heights(point, state).stream()
                    .filter(height -> height >= y.min() && height <= y.max())
                    .forEach(height -> figure.add(DiagramStyles.dot(point, point.value(), height)));
        }
        return figure.build();
    }

    private Axis axis(int state, boolean logarithmic) {
        List<Double> values = new ArrayList<>();
        DiagramStyles.tame(diagram, diagram.equilibria())
                .forEach(sample -> values.add(data.whole(sample.state(), sample.value())[state]));
        diagram.points().forEach(point -> values.addAll(heights(point, state)));
        for (Branch<BranchCycle> branch : diagram.cycles()) {
            boolean escapes = branch.ending() == EndReason.ESCAPE || branch.beginning() == EndReason.ESCAPE;
            branch.samples().stream()
                    .filter(cycle -> !escapes || diagram.line().space().magnitude(cycle.peak()) < LARGEST)
                    .forEach(sample -> values.addAll(extremes(sample, state)));
        }
        double greatest =
                values.stream().filter(Double::isFinite).max(Double::compare).orElse(1.0);
        values.removeIf(value -> logarithmic && value < DEEPEST * greatest);
        String name = diagram.line().field().allNames().get(state);
        return DiagramStyles.around(DiagramStyles.label(diagram, name), values, logarithmic);
    }

    private List<Double> heights(Bifurcation point, int state) {
        if (point.cycle().isPresent() && !point.isConnection()) {
            return extremes(point.cycle().get(), state);
        }
        return point.states().stream()
                .map(each -> data.whole(each, point.value())[state])
                .toList();
    }

    private static List<Double> extremes(BranchCycle sample, int state) {
        return List.of(sample.cycle().min()[state], sample.cycle().max()[state]);
    }

    private List<double[]> envelope(Stretch<BranchCycle> stretch, int side, int state, Axis y) {
        List<double[]> points = new ArrayList<>();
        for (BranchCycle cycle : stretch.samples()) {
            double value = extremes(cycle, state).get(side);
            points.add(new double[] {cycle.value(), y.logarithmic() ? Math.max(value, y.min() / BELOW) : value});
        }
        return points;
    }

    /** The pieces of a line between the places where an angle passes from one end of its turn to the other. */
    private List<List<double[]>> unbroken(List<double[]> points, int state) {
        int kept = diagram.line().field().keptAs(state);
        double turn = kept < 0 ? 0 : diagram.line().field().turn(kept);
        List<List<double[]>> pieces = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= points.size(); i++) {
            if (i == points.size() || turn > 0 && Math.abs(points.get(i)[1] - points.get(i - 1)[1]) > turn / 2) {
                pieces.add(points.subList(from, i));
                from = i;
            }
        }
        return pieces;
    }

    private static Style style(Stretch<BranchCycle> stretch) {
        Style base = stretch.isStable() ? Style.GREEN : Style.ORANGE;
        return stretch.stability()
                .map(stability -> DiagramStyles.line(base, stability)
                        .legend(
                                stability == Stability.UNDECIDED
                                        ? "cycle of unknown stability"
                                        : stability.id() + " cycle"))
                .orElse(OUTSIDE)
                .layer("cycles");
    }

    /** What belongs to no one height is marked by a vertical line. */
    private void connections(Figure.Builder figure, Axis y) {
        Style faint = Style.GREY.width(0.7);
        for (Bifurcation point : diagram.points()) {
            if (point.isConnection()) {
                figure.add(vertical(point.value(), y, faint.dash(Style.Dash.DOTTED)));
            } else if (point.kind() == CurveKind.ESCAPE) {
                figure.add(vertical(
                        point.value(), y, faint.dash(Style.Dash.DASH_DOT).legend("escape")));
            }
        }
        Style warning = Style.VERMILION.width(0.7).dash(Style.Dash.DOTTED).legend("unresolved");
        diagram.unresolved().forEach(place -> figure.add(vertical(place.value(), y, warning)));
    }

    private static Mark vertical(double value, Axis y, Style style) {
        return new Mark.Line(List.of(new double[] {value, y.min()}, new double[] {value, y.max()}), 0, style);
    }

    Figure period() {
        List<Double> periods = new ArrayList<>();
        for (Branch<BranchCycle> branch : diagram.cycles()) {
            double shortest = branch.samples().stream()
                    .mapToDouble(BranchCycle::period)
                    .min()
                    .orElse(1);
            branch.samples().forEach(cycle -> periods.add(Math.min(cycle.period(), TALLEST * shortest)));
        }
        boolean wide = Collections.max(periods) > WIDE * Collections.min(periods);
        Axis y = DiagramStyles.around(Text.of("period"), periods, wide);
        Axis whole = DiagramStyles.parameter(diagram);
        List<Double> values = cycles.stream()
                .flatMap(stretch -> stretch.samples().stream())
                .map(BranchCycle::value)
                .toList();
        Axis used = DiagramStyles.around(whole.label(), values, whole.logarithmic());
        Axis x = new Axis(
                whole.label(),
                Math.max(whole.min(), used.min()),
                Math.min(whole.max(), used.max()),
                whole.logarithmic());
        Figure.Builder figure = Figure.builder(x, y).aspect(DiagramStyles.ASPECT);
        connections(figure, y);
        for (Stretch<BranchCycle> stretch : cycles) {
            List<double[]> points = stretch.samples().stream()
                    .map(cycle -> new double[] {cycle.value(), cycle.period()})
                    .toList();
            figure.add(new Mark.Line(points, 0, style(stretch)));
        }
        for (Bifurcation point : diagram.points()) {
            double period = point.kind() == CurveKind.HOPF
                    ? 2 * Math.PI / data.hopf(point).frequency()
                    : point.cycle()
                            .map(cycle -> point.isConnection() ? y.max() : cycle.period())
                            .orElse(Double.NaN);
            if (period >= y.value(-OVERHANG) && period <= y.max()) {
                figure.add(DiagramStyles.dot(point, point.value(), period));
            }
        }
        return figure.build();
    }
}
