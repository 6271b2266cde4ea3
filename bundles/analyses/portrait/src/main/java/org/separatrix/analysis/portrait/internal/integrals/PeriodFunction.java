package org.separatrix.analysis.portrait.internal.integrals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.separatrix.analysis.portrait.internal.integrals.PeriodAnnulus.Oscillation;
import org.separatrix.api.Monitor;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.PhaseSpace;

/** Reports the period against the amplitude about each feasible center of a planar model. */
public record PeriodFunction(List<String> states, List<Curve> curves) {
    record Curve(int number, EquilibriumPoint centre, List<Oscillation> oscillations) {
        List<Double> all(Function<Oscillation, Double> measure) {
            return oscillations.stream().map(measure).toList();
        }
    }

    /** Follows closed orbits about the centers of an inventory, whose points are those of the space. */
    public static PeriodFunction of(Inventory inventory, PhaseSpace space, Monitor monitor) {
        Model model = inventory.conservation().reduced();
        List<Curve> curves = new ArrayList<>();
        for (int k = 0; k < inventory.points().size() && model.states().size() == 2; k++) {
            EquilibriumPoint point = inventory.points().get(k);
            if (space.point(k).kind() == EquilibriumKind.CENTER && point.isFeasible()) {
                curves.add(new Curve(k + 1, point, PeriodAnnulus.about(point, inventory, space.integrator(), monitor)));
            }
        }
        return new PeriodFunction(model.stateNames(), List.copyOf(curves));
    }

    /** The JSON field {@code periods}. */
    public Map<String, Object> data() {
        List<Map<String, @Nullable Object>> entries = new ArrayList<>();
        for (Curve curve : curves) {
            Map<String, @Nullable Object> entry = new LinkedHashMap<>();
            entry.put("center", curve.centre().data().get("state"));
            entry.put("of", states.get(0));
            entry.put("amplitudes", curve.all(Oscillation::amplitude));
            entry.put("periods", curve.all(Oscillation::period));
            entries.add(entry);
        }
        return Map.of("periods", entries);
    }

    /** A sentence for each center, and the picture {@code period}; nothing without a center. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Curve curve : curves) {
            Oscillation last = curve.oscillations().get(curve.oscillations().size() - 1);
            blocks.add(Block.paragraph(
                    "About E" + curve.number() + " small oscillations have the period ",
                    curve.oscillations().get(0).period(),
                    last.amplitude() == 0
                            ? "."
                            : Text.of(
                                    "; where ",
                                    Expr.symbol(states.get(0)),
                                    " has the amplitude ",
                                    last.amplitude(),
                                    " it is ",
                                    last.period(),
                                    ".")));
        }
        if (curves.stream().anyMatch(curve -> curve.oscillations().size() > 1)) {
            Text caption = Text.of(
                    "The period of the closed orbits against their amplitude, which is half the range of ",
                    Expr.symbol(states.get(0)),
                    ".");
            blocks.add(new Block.Picture("period", caption, this::figure));
        }
        return blocks;
    }

    private Figure figure() {
        List<Oscillation> all =
                curves.stream().flatMap(curve -> curve.oscillations().stream()).toList();
        double widest = all.stream().mapToDouble(Oscillation::amplitude).max().orElseThrow();
        double longest = all.stream().mapToDouble(Oscillation::period).max().orElseThrow();
        Figure.Builder figure = Figure.builder(
                        Axis.linear(Text.of("amplitude of ", Expr.symbol(states.get(0))), 0, 1.03 * widest),
                        Axis.linear(Text.of("period"), 0, 1.1 * longest))
                .aspect(0.6);
        for (int k = 0; k < curves.size(); k++) {
            List<double[]> points = curves.get(k).oscillations().stream()
                    .map(orbit -> new double[] {orbit.amplitude(), orbit.period()})
                    .toList();
            String legend = curves.size() > 1 ? "about E" + curves.get(k).number() : "";
            figure.add(new Mark.Line(points, 0, Style.series(k).legend(legend)));
        }
        return figure.build();
    }
}
