package org.separatrix.analysis.diagram.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.separatrix.api.Digits;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.Branch;
import org.separatrix.bifurcation.diagram.BranchCycle;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.portrayal.InventoryReport;

/** A diagram for people: its figures, its points and its branches. */
final class DiagramReport {

    private final Diagram diagram;
    private final DiagramData data;
    private final List<String> shown;
    private final List<String> logarithmic;
    private final List<String> states;
    private final Expr parameter;

    DiagramReport(Diagram diagram, DiagramData data, List<String> shown, List<String> logarithmic) {
        this.diagram = diagram;
        this.data = data;
        this.shown = shown;
        this.logarithmic = logarithmic;
        states = diagram.line().field().allNames();
        parameter = Expr.symbol(diagram.line().side().name());
    }

    /** The report, whose figures of eigenvalues show the branches at these places. */
    List<Block> blocks(List<Integer> chosen) {
        List<Block> blocks =
                new ArrayList<>(InventoryReport.totals(diagram.line().field().conservation()));
        BranchFigures figures = new BranchFigures(diagram, data);
        for (String state : shown) {
            String name = state.equals(shown.get(0)) ? "diagram" : "diagram-" + state.toLowerCase(Locale.ROOT);
            Text caption = Text.of(
                    Expr.symbol(state),
                    " against ",
                    parameter,
                    diagram.cycles().isEmpty() ? "." : ". A cycle is shown by its least and greatest value.");
            blocks.add(new Block.Picture(
                    name, caption, () -> figures.state(states.indexOf(state), logarithmic.contains(state))));
        }
        blocks.add(
                diagram.points().isEmpty() ? Block.paragraph("No special point was found in this range.") : points());
        blocks.add(diagram.equilibria().isEmpty() && diagram.cycles().isEmpty() ? nothing() : branches());
        if (diagram.equilibria().stream()
                .flatMap(branch -> branch.samples().stream())
                .anyMatch(sample -> sample.sectors() != BranchEquilibrium.Sectors.NONE)) {
            blocks.add(Block.paragraph("No eigenvalues describe the origin. It counts as stable where an open set of"
                    + " orbits ends there, although others may leave it."));
        }
        if (!diagram.unresolved().isEmpty()) {
            List<Text> items = diagram.unresolved().stream()
                    .map(place -> Text.of(
                            parameter, " = ", Digits.of(place.value(), Bifurcation.DIGITS), ": ", place.reason()))
                    .toList();
            blocks.add(new Block.Section(Text.of("Unresolved"), List.of(new Block.Items(items))));
        }
        if (!diagram.cycles().isEmpty()) {
            blocks.add(new Block.Picture("period", Text.of("The period of the cycles."), figures::period));
        }
        if (!chosen.isEmpty()) {
            blocks.addAll(new SpectrumFigures(diagram, data, chosen).pictures());
        }
        blocks.add(data.rows());
        return blocks;
    }

    private Block nothing() {
        return Block.paragraph(
                diagram.line().space().allEquilibria()
                        ? "No branch was found."
                        : "No feasible branch was found. A state that may be negative needs a range that reaches below zero.");
    }

    private Block points() {
        List<Text> header = new ArrayList<>(Block.row("kind", parameter));
        shown.forEach(state -> header.add(Text.of(Expr.symbol(state))));
        header.add(Text.of("remarks"));
        List<List<Text>> rows = new ArrayList<>();
        for (Bifurcation point : diagram.points()) {
            List<Text> row = new ArrayList<>(Block.row(point.id(), Digits.of(point.value(), Bifurcation.DIGITS)));
            shown.forEach(state -> row.add(cell(point, states.indexOf(state))));
            row.add(data.isInside(point) ? remarks(point) : Text.of("outside the walls"));
            rows.add(row);
        }
        return new Block.Table(Text.of("Special points"), header, rows);
    }

    private Text cell(Bifurcation point, int state) {
        if (point.cycle().isPresent() && !point.isConnection()) {
            Cycle cycle = point.cycle().get().cycle();
            return Text.of(cycle.min()[state], " to ", cycle.max()[state]);
        }
        double value = data.whole(point.state(), point.value())[state];
        return Double.isFinite(value) ? Text.of(value) : Text.of(value < 0 ? "−∞" : "∞");
    }

    private Text remarks(Bifurcation point) {
        if (point.kind() == CurveKind.HOPF) {
            DiagramData.Hopf hopf = data.hopf(point);
            Text head = Text.of(hopf.criticality(), ", period ", 2 * Math.PI / hopf.frequency());
            Coefficient lyapunov = hopf.lyapunov();
            return lyapunov.isClear() ? Text.of(head, ", ", Expr.symbol("l1"), " = ", lyapunov.value()) : head;
        }
        if (point.kind() == CurveKind.SECTORS) {
            return Text.of("the origin attracts on one side of this value");
        }
        if (point.kind() == CurveKind.NEUTRAL_LOOP) {
            return Text.of("a loop of ", point.states().size(), " saddles attracts on one side of this value");
        }
        if (point.open()) {
            return Text.of("joins two saddles and closes no loop: the border of a basin moves");
        }
        if (point.states().size() > 1) {
            return Text.of("joins ", point.states().size(), " saddles");
        }
        return point.isConnection()
                ? Text.of()
                : point.cycle().map(cycle -> Text.of("period ", cycle.period())).orElse(Text.of());
    }

    private Block branches() {
        List<List<Text>> rows = new ArrayList<>();
        for (Branch<BranchEquilibrium> branch : diagram.equilibria()) {
            rows.add(row(
                    rows.size() + 1,
                    "equilibria" + without(data.absent(branch)),
                    branch,
                    BranchEquilibrium::value,
                    data::standing));
        }
        for (Branch<BranchCycle> branch : diagram.cycles()) {
            Cycle first = branch.samples().get(0).cycle();
            List<String> absent = states.stream()
                    .filter(name -> first.min()[states.indexOf(name)] == 0 && first.max()[states.indexOf(name)] == 0)
                    .toList();
            rows.add(row(rows.size() + 1, "cycles" + without(absent), branch, BranchCycle::value, data::standing));
        }
        return new Block.Table(
                Text.of("Branches"),
                Block.row("branch", "of", Text.of("range of ", parameter), "stable", "ends"),
                rows);
    }

    private static String without(List<String> absent) {
        return absent.isEmpty() ? "" : " with " + String.join(" = ", absent) + " = 0";
    }

    private static <T> List<Text> row(
            int id,
            String what,
            Branch<T> branch,
            ToDoubleFunction<T> value,
            Function<T, Optional<Stability>> stability) {
        List<Object> stable = new ArrayList<>();
        boolean outside = true;
        for (Stretch<T> stretch : Stretch.of(branch.samples(), stability)) {
            outside &= stretch.stability().isEmpty();
            if (stretch.isStable()) {
                stable.add(Text.of(stable.isEmpty() ? "" : "; ", span(stretch.samples(), value)));
            }
        }
        return Block.row(
                id,
                what,
                span(branch.samples(), value),
                outside ? "outside the walls" : stable.isEmpty() ? "nowhere" : Text.of(stable.toArray()),
                branch.beginning().id() + ", " + branch.ending().id());
    }

    private static <T> Text span(List<T> samples, ToDoubleFunction<T> value) {
        DoubleSummaryStatistics range = samples.stream().mapToDouble(value).summaryStatistics();
        return Text.of(range.getMin(), " to ", range.getMax());
    }
}
