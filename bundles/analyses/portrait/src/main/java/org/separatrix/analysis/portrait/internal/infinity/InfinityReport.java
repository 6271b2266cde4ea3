package org.separatrix.analysis.portrait.internal.infinity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.model.Model;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.portrayal.Portrait;

/** The equilibria at infinity as data, as a table, and on the Poincaré disc. */
public final class InfinityReport {
    private final Model model;
    private final @Nullable Infinity infinity;

    /** Finds them. There are no findings unless the model is planar and polynomial, with algebraic coefficients. */
    public InfinityReport(Model model, Solvers solvers, Monitor monitor) {
        this.model = model;
        infinity = Infinity.of(model, solvers, monitor).orElse(null);
    }

    private static String orbits(int time, String escaping, String entering) {
        return time < 0 ? escaping : time > 0 ? entering : "undecided";
    }

    /** The JSON field {@code infinity}, which is null without findings. */
    public Map<String, @Nullable Object> data() {
        if (infinity == null) {
            return Collections.singletonMap("infinity", null);
        }
        List<Map<String, Object>> entries = new ArrayList<>();
        for (ChartEquilibrium point : infinity.points()) {

            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("direction", ByName.of(model.stateNames(), i -> Infinity.direction(point)[i]));
            entry.put("feasible", infinity.isFeasible(point));
            entry.put("type", point.type().name());
            entry.put("reason", point.reason());
            entry.put("orbits", orbits(infinity.time(point), "escape", "enter"));
            entries.add(entry);
        }
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("degree", infinity.field().degree());
        data.put("continuum", infinity.circle());
        data.put("equilibria", entries);
        return Collections.singletonMap("infinity", data);
    }

    /** A table of the equilibria at infinity; nothing without findings. */
    public List<Block> blocks() {
        if (infinity == null) {
            return List.of();
        }
        if (infinity.points().isEmpty()) {
            return List.of(Block.paragraph(
                    infinity.circle()
                            ? "At infinity every direction is an equilibrium."
                            : "There is no equilibrium at infinity: far orbits wind around the plane."));
        }

        List<List<Text>> rows = infinity.points().stream()
                .map(point -> Block.row(
                        Text.of("(", Infinity.direction(point)[0], ", ", Infinity.direction(point)[1], ")"),
                        infinity.isFeasible(point) ? "yes" : "no",
                        point.type().name(),
                        orbits(infinity.time(point), "some escape this way", "some come from there")))
                .toList();
        return List.of(new Block.Table(
                Text.of("Equilibria at infinity"), Block.row("direction", "feasible", "type", "orbits"), rows));
    }

    /**
     * The picture {@code poincare}: the whole plane on a disc, with the equilibria and cycles of a portrait.
     *
     * @throws InputException without findings
     */
    public Block.Picture disc(Portrait portrait) {
        if (infinity == null) {
            throw new InputException("the Poincaré disc needs two states with polynomial rates, whose coefficients are"
                    + " fractions or roots; " + model.id() + " is no such model");
        }
        PoincareDisc disc = new PoincareDisc(infinity, portrait);
        return new Block.Picture("poincare", disc.caption(), disc::figure);
    }
}
