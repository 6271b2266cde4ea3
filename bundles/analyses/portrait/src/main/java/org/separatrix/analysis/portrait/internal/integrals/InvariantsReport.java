package org.separatrix.analysis.portrait.internal.integrals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.integrals.FirstIntegral;
import org.separatrix.dynamics.integrals.Hyperplanes;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.portrayal.picture.Window;

/** First integrals and invariant lines as data, in words, and as level sets. */
public record InvariantsReport(Invariants invariants) {
    /** The JSON fields {@code firstIntegral}, {@code firstIntegrals} and {@code invariantLines}. */
    public Map<String, @Nullable Object> data() {
        List<FirstIntegral> all = new ArrayList<>(invariants.integrals());
        invariants.conservation().laws().forEach(law -> all.add(new FirstIntegral("linear", law.sum())));
        List<Map<String, Object>> entries = new ArrayList<>();
        all.forEach(h -> entries.add(new TreeMap<>(Map.of("kind", h.kind(), "formula", h.formula()))));
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("firstIntegral", all.isEmpty() ? null : all.get(0).formula());
        data.put("firstIntegrals", entries);
        data.put("invariantLines", invariants.lines());
        return data;
    }

    /** What was found, in words and formulas. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<FirstIntegral> found = invariants.integrals();
        if (!found.isEmpty()) {
            blocks.add(Block.paragraph((found.size() == 1 ? "This first integral is" : "These first integrals are")
                    + " proved to be constant along every orbit:"));
            blocks.add(new Block.Equations(IntStream.range(0, found.size())
                    .mapToObj(k -> new Block.Equation(
                            Expr.symbol(found.size() == 1 ? "H" : "H" + (k + 1)),
                            found.get(k).formula()))
                    .toList()));
        }
        int size = invariants.conservation().reduced().states().size();
        String name = size == 2 ? "lines" : size == 3 ? "planes" : "hyperplanes";
        List<Object> parts = new ArrayList<>();
        for (Hyperplanes.Hyperplane plane : invariants.hyperplanes().found()) {
            parts.add(parts.isEmpty() ? "Invariant " + name + ", which no orbit crosses: " : "; ");
            parts.addAll(List.of(Expr.symbol(plane.state()), " = ", plane.value()));
        }
        if (!parts.isEmpty()) {
            parts.add(
                    invariants.hyperplanes().family()
                            ? "; and infinitely many more."
                            : invariants.hyperplanes().complete() ? ". There is no other." : ".");
            blocks.add(Block.paragraph(parts.toArray()));
        }
        return blocks;
    }

    /** The picture {@code levels} of a planar model that has a first integral; otherwise nothing. */
    public List<Block> levelSets(List<Axis> axes, PhaseSpace space) {
        if (invariants.integrals().isEmpty()
                || invariants.conservation().reduced().states().size() != 2) {
            return List.of();
        }
        Window window = new Window(axes.get(0), axes.get(1));
        return List.of(new Block.Picture(
                "levels",
                Text.of("Level sets of the first integral. Every orbit stays on one."),
                () -> new LevelSets(
                                invariants.conservation().reduced(),
                                invariants.integrals().get(0).formula(),
                                window)
                        .figure(space)));
    }
}
