package org.separatrix.portrayal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.equilibria.Continuum;
import org.separatrix.numerics.field.CompiledSystem;
import org.separatrix.portrayal.picture.BasinCells;
import org.separatrix.portrayal.picture.Framing;
import org.separatrix.portrayal.picture.Nullclines;
import org.separatrix.portrayal.picture.PhaseLine;
import org.separatrix.portrayal.picture.PlanePicture;
import org.separatrix.portrayal.picture.Projections;
import org.separatrix.portrayal.picture.TimeSeriesFigure;
import org.separatrix.portrayal.picture.Window;

/** A portrait in a window: its pictures, and the curves and basins that lie in that window. */
public final class PortraitView {
    private static final int MOST_PROJECTIONS = 6;
    private static final int MOST_HISTORIES = 6;

    private final Portrait portrait;
    private final AttractorSet census;
    private final Model model;
    private final Framing framing;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Integer> order = new ArrayList<>();
    private PlanePicture.@Nullable Subject subject;
    private @Nullable PlanePicture plane;
    private @Nullable Projections projections;

    /**
     * What to show.
     *
     * @param ranges the window in some states; beyond the plane, the first two named are projected on first
     * @param fitted whether the model's own ranges give way where they are mostly empty
     * @param infeasible whether the window takes in infeasible equilibria
     * @param logarithmic whether populations have logarithmic axes
     */
    public record Choice(Map<String, Range> ranges, boolean fitted, boolean infeasible, boolean logarithmic) {}

    PortraitView(Portrait portrait, Choice choice) {
        this.portrait = portrait;
        census = portrait.attractors();
        model = portrait.inventory().conservation().reduced();
        framing = new Framing(census, choice.infeasible());
        List<String> names = model.stateNames();
        for (String name : choice.ranges().keySet()) {
            if (!names.contains(name)) {
                throw new InputException("--window names " + name + ", but the states that can be shown are "
                        + String.join(", ", names));
            }
            order.add(names.indexOf(name));
        }
        for (int i = 0; i < names.size(); i++) {
            Axis axis = framing.axis(i, choice.fitted());
            Range range = choice.ranges().get(names.get(i));
            axis = range == null ? axis : Axis.linear(axis.label(), range.min(), range.max());
            axes.add(choice.logarithmic() ? framing.logarithmic(i, axis) : axis);
            if (range == null) {
                order.add(i);
            }
        }
    }

    /** The axis of each reduced state. */
    public List<Axis> axes() {
        return List.copyOf(axes);
    }

    /** The phase line, the phase plane with these further orbits, or the first projection. */
    public Figure figure(List<Mark> orbits) {
        return switch (axes.size()) {
            case 1 -> line().figure();
            case 2 -> plane().figure(framing, orbits);
            default -> projection(order.get(0), order.get(1));
        };
    }

    /** All pictures: first the main one, named {@code portrait}, in which these further orbits are drawn. */
    public List<Block> pictures(List<Mark> orbits) {
        List<Block> blocks = new ArrayList<>();
        String caption = axes.size() == 1 ? "The phase line" : axes.size() == 2 ? "The phase plane" : "A projection";
        blocks.add(new Block.Picture("portrait", Text.of(caption), () -> figure(orbits)));
        if (axes.size() == 1) {
            blocks.add(new Block.Picture("series", Text.of("Solutions from many starts"), () -> line().fan()));
            return blocks;
        }
        if (axes.size() == 2 && framing.hugsAxes(window())) {
            Window window = new Window(framing.logarithmic(0, axes.get(0)), framing.logarithmic(1, axes.get(1)));
            blocks.add(new Block.Picture(
                    "logarithmic",
                    Text.of("The same on logarithmic scales"),
                    () -> new PlanePicture(subject(), window).figure(framing, orbits)));
        } else if (axes.size() > 2) {
            blocks.add(new Block.Panel(Text.of("Other projections"), otherProjections()));
        }
        List<String> captions = portrait.captions();
        for (int k = 0; k < Math.min(MOST_HISTORIES, captions.size()); k++) {
            int index = k;
            blocks.add(new Block.Picture(
                    k == 0 ? "series" : "series" + (k + 1),
                    Text.of("On the way to " + captions.get(k)),
                    () -> TimeSeriesFigure.of(census, census.outcomes().get(index))));
        }
        return blocks;
    }

    private List<Block.Picture> otherProjections() {
        List<Block.Picture> pictures = new ArrayList<>();
        for (int b = 2; b < order.size(); b++) {
            for (int a = 0; a < b && pictures.size() < MOST_PROJECTIONS - 1; a++) {
                int first = order.get(a);
                int second = order.get(b);
                Text caption = Text.of(symbol(second), " against ", symbol(first));
                pictures.add(new Block.Picture(
                        "projection" + (pictures.size() + 2), caption, () -> projection(first, second)));
            }
        }
        return pictures;
    }

    private Expr symbol(int index) {
        return Expr.symbol(model.stateNames().get(index));
    }

    /** The JSON fields {@code window}, {@code nullclines}, {@code separatrices} and {@code basins}. */
    public Map<String, Object> data() {
        Map<String, Object> window = new LinkedHashMap<>();
        for (int i = 0; i < axes.size(); i++) {
            window.put(
                    model.stateNames().get(i),
                    List.of(axes.get(i).min(), axes.get(i).max()));
        }
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("window", window);
        data.put("nullclines", axes.size() == 2 ? nullclines() : List.of());
        data.put("separatrices", axes.size() == 2 ? separatrices() : List.of());
        data.put("basins", axes.size() == 2 ? basins() : axes.size() == 1 ? stretches() : List.of());
        return data;
    }

    /** What the window shows that the list of outcomes does not explain, a sentence each. */
    public List<String> doubts() {
        double unexplained =
                axes.size() == 2 ? plane().basins().map(BasinCells::unexplained).orElse(0.0) : 0;
        return unexplained < 0.005
                ? List.of()
                : List.of("From " + Math.round(100 * unexplained)
                        + "% of the window, left unshaded, "
                        + (census.isLate()
                                ? "orbits were not followed within the time limit."
                                : "orbits meet none of the listed outcomes."));
    }

    private List<Map<String, Object>> nullclines() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (Nullclines.Nullcline nullcline : subject().nullclines().in(window(), new double[0])) {
            String state = model.stateNames().get(nullcline.state());
            list.add(fields("state", state, "equation", nullcline.equation(), "branches", nullcline.branches()));
        }
        return list;
    }

    private List<Map<String, Object>> separatrices() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (int i = 0; i < census.separatrices().size(); i++) {
            var separatrix = census.separatrices().get(i);
            list.add(fields(
                    "equilibrium", separatrix.branch().equilibrium(),
                    "kind", separatrix.branch().time() > 0 ? "unstable" : "stable",
                    "end", OutcomeTables.end(separatrix.limitSet()),
                    "points", plane().tracks().get(i)));
        }
        return list;
    }

    private List<Map<String, Object>> basins() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (int k = 0; k < census.outcomes().size(); k++) {
            int outcome = k;
            list.add(plane().basins()
                    .map(basins -> fields(
                            "outcome", outcome, "share", basins.share(outcome), "outline", basins.outline(outcome)))
                    .orElseGet(() -> fields("outcome", outcome, "share", 1.0)));
        }
        return list;
    }

    private List<Map<String, Object>> stretches() {
        Axis axis = axes.get(0);
        List<PhaseLine.Stretch> stretches = line().stretches();
        List<Map<String, Object>> list = new ArrayList<>();
        for (int k = 0; k < census.outcomes().size(); k++) {
            int outcome = k;
            List<PhaseLine.Stretch> own =
                    stretches.stream().filter(each -> each.outcome() == outcome).toList();
            double share = own.stream()
                    .mapToDouble(each -> axis.fraction(each.to()) - axis.fraction(each.from()))
                    .sum();
            list.add(fields(
                    "outcome",
                    k,
                    "share",
                    share,
                    "intervals",
                    own.stream().map(each -> List.of(each.from(), each.to())).toList()));
        }
        return list;
    }

    private static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put((String) pairs[i], pairs[i + 1]);
        }
        return fields;
    }

    private Window window() {
        return new Window(axes.get(0), axes.get(1));
    }

    private PhaseLine line() {
        return new PhaseLine(census, axes.get(0), portrait.captions());
    }

    private synchronized PlanePicture.Subject subject() {
        if (subject == null) {
            CompiledSystem system = CompiledSystem.of(model);
            List<Expr> continua = portrait.inventory().continua().stream()
                    .filter(continuum -> continuum.dimension() == 1)
                    .map(Continuum::equation)
                    .toList();
            subject = new PlanePicture.Subject(census, system, new Nullclines(system), continua, portrait.captions());
        }
        return subject;
    }

    private synchronized PlanePicture plane() {
        plane = Optional.ofNullable(plane).orElseGet(() -> new PlanePicture(subject(), window()));
        return plane;
    }

    private synchronized Figure projection(int first, int second) {
        projections = Optional.ofNullable(projections).orElseGet(() -> new Projections(census, portrait.captions()));
        return projections.figure(first, second, axes.get(first), axes.get(second));
    }
}
