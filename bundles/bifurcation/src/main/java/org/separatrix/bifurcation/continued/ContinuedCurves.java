package org.separatrix.bifurcation.continued;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.diagram.Bifurcation;
import org.separatrix.bifurcation.diagram.BranchEquilibrium;
import org.separatrix.bifurcation.diagram.ContinuationField;
import org.separatrix.bifurcation.diagram.ContinuationSpace;
import org.separatrix.bifurcation.diagram.Diagram;
import org.separatrix.bifurcation.diagram.Effort;
import org.separatrix.bifurcation.diagram.ParameterLine;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.numerics.parallel.Parallel;

/**
 * Finds bifurcation curves where they cross scan lines, and follows them. A curve that is not closed ends on the edge
 * of the box or on another curve, so the lines run just inside the edges, across the box, and past special points.
 */
public final class ContinuedCurves {
    /** The lines along the edges keep this far inside, since a model is often degenerate on an edge. */
    private static final double INSIDE = 1.3e-3;

    /** Shifts the lines off the round values at which curves run straight. */
    private static final double OFFSET = 0.4142135623730951;

    /** Cycles are sought this far from a special point, where they have some size. */
    private static final double CYCLES_PAST = 0.04;

    /** At this distance from a cusp its two arms are far enough apart to be told from each other. */
    private static final double PAST_END = 0.01;

    /** Lines are laid past so many loose ends at most; each costs four diagrams. */
    private static final int LOOSE_ENDS = 4;

    /** The scan lines in each direction for curves of equilibria, whose diagrams are cheap. */
    private static final int LOCAL_LINES = 7;

    /** Those for curves of cycles, whose diagrams are dear. */
    private static final int CYCLE_LINES = 2;

    /** The branches of cycles that are followed along one scan line. */
    private static final int BRANCHES = 12;

    private final CurveProblem problem;
    private final CurveSet known;
    private final Set<CurveKind> wanted;
    private final ContinuationSpace space;
    private final CurveStarts starts;
    private final FollowedCurves followed;

    private ContinuedCurves(CurveProblem problem, CurveSet known, Set<CurveKind> wanted, Monitor monitor) {
        this.problem = problem;
        this.known = known;
        this.wanted = wanted;
        ParameterBox box = problem.box();
        ContinuationField field = new ContinuationField(problem.conservation(), box.names());
        space = ContinuationSpace.of(field, List.of(box.first(), box.second()), problem.allEquilibria(), monitor);
        starts = new CurveStarts(
                space,
                box,
                new Coefficients(problem.model(), box.names(), problem.solvers(), monitor),
                ScaledSurfaces.kinks(field),
                ScaledSurfaces.walls(space));
        followed = new FollowedCurves(problem, known.points());
    }

    /**
     * The curves of the wanted kinds that are not yet known, and the new special points on them. Of the global kinds it
     * follows the folds of cycles that start at Bautin points and, beyond the plane, all that cross a scan line.
     */
    public static CurveSet find(CurveProblem problem, CurveSet known, Set<CurveKind> wanted, Monitor monitor) {
        return find(problem, known, wanted, diagrams -> {}, monitor);
    }

    /** The same, which also hands over the diagrams of equilibria along the lines across the box. */
    public static CurveSet find(
            CurveProblem problem,
            CurveSet known,
            Set<CurveKind> wanted,
            Consumer<List<Diagram>> scanned,
            Monitor monitor) {
        ContinuedCurves search = new ContinuedCurves(problem, known, wanted, monitor);
        if (wanted.stream().anyMatch(kind -> !kind.isGlobal())) {
            List<Diagram> across = search.scan(search.grid(LOCAL_LINES), Effort.EQUILIBRIA, monitor.part(0, 0.2));
            scanned.accept(across);
            search.followLocal(across, monitor);
            search.followLocal(
                    search.scan(search.pastPoints(INSIDE), Effort.EQUILIBRIA, monitor.part(0.3, 0.4)), monitor);
            search.followLocal(search.scan(search.pastLooseEnds(), Effort.EQUILIBRIA, monitor.part(0.4, 0.5)), monitor);
        }
        int dimension = search.space.field().dimension();
        if (wanted.contains(CurveKind.CYCLE_FOLD)) {
            search.followBautin(monitor);
        }
        if (dimension > 2 && wanted.stream().anyMatch(CurveKind::isGlobal)) {
            List<ParameterLine> lines = search.grid(CYCLE_LINES);
            lines.addAll(search.pastPoints(CYCLES_PAST));
            lines = search.crossingHopfCurves(lines);
            search.followGlobal(search.scan(lines, new Effort(BRANCHES, 1, 0, 1), monitor.part(0.5, 0.8)), monitor);
        }
        return search.followed.result();
    }

    /** The curves, not yet known, that pass between two close points {p, q}. */
    public static CurveSet across(CurveProblem problem, CurveSet known, double[] a, double[] b, Monitor monitor) {
        ContinuedCurves search = new ContinuedCurves(problem, known, EnumSet.allOf(CurveKind.class), monitor);
        double[] corner = {b[0], a[1]};
        List<ParameterLine> lines = new ArrayList<>();
        for (int index = 0; index < 2; index++) {
            ParameterBox.Side side = search.space.sides().get(index);
            double low = Math.max(0, side.fraction(Math.min(a[index], b[index])) - INSIDE);
            double high = Math.min(1, side.fraction(Math.max(a[index], b[index])) + INSIDE);
            Range range = Range.of(side.value(low), side.value(high));
            lines.add(new ParameterLine(
                    search.space, index, corner, new ParameterBox.Side(side.name(), range, side.logarithmic())));
        }
        List<Diagram> diagrams = search.scan(lines, new Effort(BRANCHES, 1, 3, 1), monitor);
        search.followLocal(diagrams, monitor);
        search.followGlobal(diagrams, monitor);
        return search.followed.result();
    }

    /** The lines along the edges, and so many more in each direction. */
    private List<ParameterLine> grid(int count) {
        List<ParameterLine> lines = new ArrayList<>();
        for (int i = 0; i < count + 2; i++) {
            double fraction = i < count ? (i + OFFSET) / count : i == count ? INSIDE : 1 - INSIDE;
            lines.addAll(through(new double[] {fraction, fraction}));
        }
        return lines;
    }

    /** Lines on every side of each special point, where short curves start. */
    private List<ParameterLine> pastPoints(double distance) {
        return followed.points().stream()
                .filter(point -> point.kind() != SpecialPoint.Kind.BAUTIN && point.kind() != SpecialPoint.Kind.CROSSING)
                .flatMap(point -> past(point.parameters(), distance))
                .toList();
    }

    /** A curve may stall at a corner, as where three eigenvalues are equal. Its other arm then leaves close by. */
    private List<ParameterLine> pastLooseEnds() {
        return followed.result().doubts().stream()
                .filter(doubt ->
                        doubt.looseEnd().isPresent() && doubt.looseEnd().get() != CurveKind.NEUTRAL_SADDLE)
                .limit(LOOSE_ENDS)
                .flatMap(doubt -> past(doubt.parameters(), PAST_END))
                .toList();
    }

    private Stream<ParameterLine> past(double[] point, double distance) {
        double[] unit = problem.box().toUnit(point);
        return Stream.of(-distance, distance)
                .flatMap(by -> through(new double[] {unit[0] + by, unit[1] + by}).stream());
    }

    /** Cycles are followed from Hopf points: keeps the lines that have one, and adds some for the curves that none meets. */
    private List<ParameterLine> crossingHopfCurves(List<ParameterLine> candidates) {
        List<BifurcationCurve> hopfs = known.plus(followed.result()).curves(CurveKind.HOPF);
        List<ParameterLine> lines = new ArrayList<>(candidates);
        lines.removeIf(line -> hopfs.stream().noneMatch(hopf -> crosses(line, hopf)));
        for (BifurcationCurve hopf : hopfs) {
            if (lines.stream().noneMatch(line -> crosses(line, hopf))) {
                List<double[]> points = hopf.points();
                lines.addAll(through(problem.box().toUnit(points.get(points.size() / 2))));
            }
        }
        return lines;
    }

    private static boolean crosses(ParameterLine line, BifurcationCurve curve) {
        int held = 1 - line.index();
        return curve.points().stream()
                        .map(point -> point[held] > line.base()[held])
                        .distinct()
                        .count()
                > 1;
    }

    private List<ParameterLine> through(double[] unit) {
        List<ParameterLine> lines = new ArrayList<>();
        for (int index = 0; index < 2; index++) {
            if (unit[1 - index] > 0 && unit[1 - index] < 1) {
                lines.add(ParameterLine.of(space, index, problem.box().fromUnit(unit)));
            }
        }
        return lines;
    }

    private List<Diagram> scan(List<ParameterLine> lines, Effort effort, Monitor monitor) {
        monitor.progress("scan lines", 0);
        Function<ParameterLine, Optional<Diagram>> diagram = line -> monitor.isOutOfTime()
                ? Optional.empty()
                : Optional.of(Diagram.along(line, effort, problem.solvers(), problem.integrator(), monitor.quiet()));
        return Parallel.map(lines, problem.threads(), diagram).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private void followLocal(List<Diagram> diagrams, Monitor monitor) {
        List<CurveContinuation> found = new ArrayList<>();
        for (Diagram diagram : diagrams) {
            for (Bifurcation point : diagram.points()) {
                CurveKind kind = point.kind() == CurveKind.SNIC ? CurveKind.FOLD : point.kind();
                double[] p = diagram.line().parameters(point.value());
                if (!kind.isGlobal()
                        && (point.cycle().isEmpty() || kind == CurveKind.FOLD)
                        && wanted.contains(kind)
                        && !monitor.isOutOfTime()
                        && !isKnown(kind, p)
                        && !isKnown(CurveKind.KINK, p)) {
                    keep(starts.local(kind, diagram, point), kind, p, found);
                }
            }
            // A branch cannot turn a sharp corner, and ends there.
            for (var branch : diagram.equilibria()) {
                List<BranchEquilibrium> samples = branch.samples();
                for (BranchEquilibrium end : List.of(samples.get(0), samples.get(samples.size() - 1))) {
                    double[] p = diagram.line().parameters(end.value());
                    if (starts.isOnKink(end.state(), p) && space.shows(end.state(), p) && !isKnown(CurveKind.KINK, p)) {
                        starts.kink(end.state(), p).ifPresent(found::add);
                    }
                }
            }
        }
        followed.follow(found, monitor);
    }

    private void followBautin(Monitor monitor) {
        List<CurveContinuation> found = new ArrayList<>();
        for (SpecialPoint point : followed.points()) {
            if (point.kind() == SpecialPoint.Kind.BAUTIN && !isKnown(CurveKind.CYCLE_FOLD, point.parameters())) {
                keep(starts.bautin(point, surroundings()), CurveKind.CYCLE_FOLD, point.parameters(), found);
            }
        }
        followed.follow(found, monitor);
    }

    /** In a plane, loops are left to the separatrices, which also find those that no cycle leads to. */
    private void followGlobal(List<Diagram> diagrams, Monitor monitor) {

        List<CurveContinuation> found = new ArrayList<>();
        for (Diagram diagram : diagrams) {
            for (Bifurcation point : diagram.points()) {
                double[] p = diagram.line().parameters(point.value());
                boolean asked = wanted.contains(point.kind()) || !point.kind().isGlobal();
                if (point.cycle().isPresent()
                        && asked
                        && !monitor.isOutOfTime()
                        && !(point.cycle().get().chart().dimension() == 2 && point.isConnection())
                        && !isKnown(point.kind(), p)) {
                    keep(starts.global(point.kind(), point.cycle().get(), surroundings()), point.kind(), p, found);
                }
            }
        }
        followed.follow(found, monitor);
    }

    /** What a curve of cycles may end on. */
    private CurveSet surroundings() {
        return new CurveSet(known.curves(), followed.points(), List.of());
    }

    private void keep(Optional<CurveContinuation> start, CurveKind kind, double[] p, List<CurveContinuation> found) {
        start.ifPresentOrElse(found::add, () -> followed.miss(kind, p));
    }

    private boolean isKnown(CurveKind kind, double[] p) {
        return known.curves(kind).stream().anyMatch(curve -> curve.passes(p, problem.box()));
    }
}
