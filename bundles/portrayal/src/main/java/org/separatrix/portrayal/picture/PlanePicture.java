package org.separatrix.portrayal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.dynamics.Stability;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.dynamics.attractors.AttractorSet;
import org.separatrix.dynamics.orbits.Cycle;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.planar.SeparatrixStart;
import org.separatrix.numerics.field.CompiledSystem;

/** The phase plane in one window. Its separatrices and basins are worked out once, for the data and for the figure. */
public final class PlanePicture {
    /** An inset is half as wide as the plot, so its lines lie further apart. */
    private static final double INSET_SPACING = 0.1;

    /** How much of the side from which a saddle-node attracts is marked, in widths of the plot. */
    private static final double ATTRACTING_LENGTH = 0.12;

    /** A separatrix has an arrow for each stretch of so many widths. */
    private static final double ARROW_SPACING = 0.8;

    /** A stub below this part of such a stretch has no room for one. */
    private static final double STUB = 0.06;

    /** A cycle of so many widths has room for three arrows, and one of a quarter of that for two. */
    private static final double LONG_CYCLE = 1.2;

    private final Subject subject;
    private final AttractorSet attractors;
    private final PhaseSpace space;
    private final Window window;
    private final List<List<double[]>> paths;
    private @Nullable BasinCells basins;

    /**
     * What pictures of a plane show, whatever their windows.
     *
     * @param continua for each curve of equilibria, a formula that is zero on it
     * @param captions a few words for each outcome
     */
    public record Subject(
            AttractorSet attractors,
            CompiledSystem system,
            Nullclines nullclines,
            List<Expr> continua,
            List<String> captions) {}

    /** Follows the separatrices through a window. */
    public PlanePicture(Subject subject, Window window) {
        this.subject = subject;
        this.window = window;
        attractors = subject.attractors();
        space = attractors.space();
        paths = attractors.separatrices().stream()
                .map(each -> SeparatrixPaths.of(space, each.branch(), each.limitSet(), window, attractors.monitor()))
                .toList();
    }

    /** The states along each of the separatrices, in the direction of time. */
    public List<List<double[]>> paths() {
        return paths;
    }

    /** The basins; nothing where there is but one outcome, unless time ran out in the search for others. */
    public synchronized Optional<BasinCells> basins() {
        if (basins == null && attractors.outcomes().size() > (attractors.isCutShort() ? 0 : 1)) {
            List<List<double[]>> walls = new ArrayList<>();
            for (int i = 0; i < paths.size(); i++) {
                if (attractors.separatrices().get(i).branch().time() < 0) {
                    walls.add(paths.get(i));
                }
            }
            attractors.cycles().stream()
                    .filter(cycle -> cycle.stability() != Stability.STABLE)
                    .forEach(cycle -> walls.add(cycle.path()));
            walls.addAll(edgesOfFeasible());
            basins = BasinCells.of(
                    window, walls, x -> space.isFeasible(x) ? attractors.outcomeFrom(x) : BasinCells.INFEASIBLE);
        }
        return Optional.ofNullable(basins);
    }

    /** The figure, with enlargements of what is too small to see. Further orbits, if any, are drawn over the flow. */
    public Figure figure(Framing framing, List<Mark> orbits) {
        Figure.Builder figure = draw(Streamlines.SPACING, orbits);
        for (Window detail : framing.details(window)) {
            figure.inset(new PlanePicture(subject, detail)
                    .draw(INSET_SPACING, orbits)
                    .build());
        }
        return figure.build();
    }

    private Figure.Builder draw(double spacing, List<Mark> orbits) {
        List<Mark> skeleton = new ArrayList<>(orbits);
        skeleton.addAll(separatrices());
        skeleton.addAll(cycles());
        List<List<double[]>> drawn = new ArrayList<>();
        for (Mark mark : skeleton) {
            if (mark instanceof Mark.Line line) {
                drawn.add(line.points());
            }
        }
        // A window that reaches below zero asks for the flow there; what exceeds a conserved total is covered up.
        boolean wanted = !space.isFeasible(window.state(0, 0));
        return Figure.builder(window.x(), window.y())
                .aspect(Window.ASPECT)
                .addAll(wanted ? infeasible() : List.of())
                .addAll(shading())
                .addAll(QuickPortrait.flow(space.field(), window, spacing, drawn))
                .addAll(subject.nullclines().marks(window, new double[0]))
                .addAll(wanted ? List.of() : infeasible())
                .addAll(skeleton)
                .addAll(attractingSides())
                .addAll(continua())
                .addAll(Framing.unlisted(attractors).stream()
                        .filter(window::contains)
                        .map(x -> Palette.rest(x[0], x[1]))
                        .toList())
                .addAll(QuickPortrait.equilibria(space, window, true));
    }

    /** The area in which a population is negative or a wall is passed, if the window has one. */
    private List<Mark> infeasible() {
        List<List<double[]>> rings = edgesOfFeasible().isEmpty()
                ? List.of()
                : BasinCells.outline(window, cell -> !space.isFeasible(BasinCells.centre(window, cell)));
        if (rings.isEmpty()) {
            return List.of();
        }
        boolean walled = !space.region().account().walls().isEmpty();
        return List.of(new Mark.Area(
                rings, walled ? Palette.INFEASIBLE.legend("outside the model's region") : Palette.INFEASIBLE));
    }

    private List<Mark> shading() {
        List<Mark> marks = new ArrayList<>();
        basins().ifPresent(found -> {
            for (int i = 0; i < attractors.outcomes().size(); i++) {
                marks.add(new Mark.Area(
                        found.outline(i), Palette.basin(i, subject.captions().get(i))));
            }
        });
        return marks;
    }

    /** Where the feasible region ends inside the window. */
    private List<List<double[]>> edgesOfFeasible() {
        List<double[]> rows = new ArrayList<>(attractors.space().region().sides());
        for (int i = 0; i < 2; i++) {
            if (space.region().isPopulation(i) && window.state(0, 0)[i] < 0) {
                rows.add(new double[] {1 - i, i, 0});
            }
        }
        List<List<double[]>> edges = new ArrayList<>();
        rows.forEach(row -> edges.addAll(Contours.of((x, y) -> row[0] * x + row[1] * y + row[2], window)));
        return edges;
    }

    private List<Mark> separatrices() {
        List<Mark> marks = new ArrayList<>();
        for (int time = 1; time >= -1; time -= 2) {
            for (int i = 0; i < paths.size(); i++) {
                if (attractors.separatrices().get(i).branch().time() == time) {
                    marks.add(separatrix(paths.get(i), time));
                }
            }
        }
        if (!space.isFeasible(window.state(0, 0))) {
            PhaseSpace whole = space.in(space.region().signed());
            for (SeparatrixStart branch : SeparatrixStart.all(whole)) {
                if (!space.isFeasible(branch.start())) {
                    marks.add(separatrix(
                            SeparatrixPaths.of(whole, branch, LimitSet.UNDECIDED, window, attractors.monitor()),
                            branch.time()));
                }
            }
        }
        return marks;
    }

    private Mark separatrix(List<double[]> path, int time) {
        int arrows = (int) Math.min(4, Math.ceil(VisiblePaths.visibleLength(path, window) / ARROW_SPACING - STUB));
        return new Mark.Line(path, arrows, time > 0 ? Palette.OUTGOING : Palette.INCOMING);
    }

    private List<Mark> cycles() {
        List<Mark> marks = new ArrayList<>();
        for (Cycle cycle : attractors.cycles()) {
            Style style = switch (cycle.stability()) {
                case STABLE -> Palette.CYCLE.legend("stable cycle");
                case UNSTABLE ->
                    Palette.CYCLE.width(1.7).dash(Style.Dash.DASHED).legend("unstable cycle");
                case SEMISTABLE, NEUTRAL, UNDECIDED ->
                    Palette.CYCLE.dash(Style.Dash.DASH_DOT).legend("semistable cycle");
            };
            for (List<double[]> line : VisiblePaths.wrapped(cycle.path(), space.region(), 0, 1)) {
                double length = VisiblePaths.visibleLength(line, window);
                marks.add(new Mark.Line(line, length > LONG_CYCLE ? 3 : length > LONG_CYCLE / 4 ? 2 : 0, style));
            }
        }
        return marks;
    }

    /** The half of a saddle-node's centre manifold along which the orbits of its node sector come in or leave. */
    private List<Mark> attractingSides() {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < space.points().size(); i++) {
            RestPoint point = space.point(i);
            int time = point.repels(1) ? 1 : -1;
            for (SeparatrixStart half : point.kind() == EquilibriumKind.SADDLE_NODE
                    ? SeparatrixStart.slow(space, i)
                    : List.<SeparatrixStart>of()) {
                if (half.time() == time && window.contains(half.start())) {
                    double[] from = window.unit(point.state());
                    double[] towards = window.unit(half.start());
                    double stretch = ATTRACTING_LENGTH / window.distance(point.state(), half.start());
                    double[] far = window.state(
                            from[0] + stretch * (towards[0] - from[0]), from[1] + stretch * (towards[1] - from[1]));
                    Style style = Style.ORANGE
                            .width(2.6)
                            .layer("separatrices")
                            .legend((time > 0 ? "repelling" : "attracting") + " side of a saddle-node");
                    marks.add(new Mark.Line(
                            time > 0 ? List.of(point.state(), far) : List.of(far, point.state()), 1, style));
                }
            }
        }
        return marks;
    }

    private List<Mark> continua() {
        List<Mark> marks = new ArrayList<>();
        for (Expr equation : subject.continua()) {
            for (List<double[]> branch :
                    Nullclines.zeros(subject.system().compile(List.of(equation)), new double[0], window)) {
                marks.add(new Mark.Line(branch, 0, Palette.CONTINUUM));
            }
        }
        return marks;
    }
}
