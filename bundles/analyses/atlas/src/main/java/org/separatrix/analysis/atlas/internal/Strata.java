package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.analysis.atlas.internal.cutting.Cutting;
import org.separatrix.analysis.atlas.internal.cutting.Face;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.analysis.atlas.internal.cutting.Vertex;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.dynamics.equilibria.CriticalEquilibrium;
import org.separatrix.dynamics.equilibria.Inventory;
import org.separatrix.dynamics.orbits.EquilibriumKind;
import org.separatrix.numerics.parallel.Parallel;

/** Numbers the parts of a cut box, and looks at the model at one point of each. */
final class Strata {
    private static final Comparator<Coordinate> READING_ORDER =
            Comparator.comparingDouble((Coordinate at) -> at.x).thenComparingDouble(at -> at.y);

    /** The steps of all orbits on one curve or point. Those that creep towards a critical state would take millions. */
    private static final long CRITICAL_STEPS = 60_000;

    /** A region's sample may move by this share of its radius to get short decimals, and is still typical. */
    private static final double LEEWAY = 0.25;

    /** Another sample lies off the centre by these shares of the radius, which follow no axis and no diagonal. */
    private static final double[] ASIDE = {0.37, 0.29};

    /** That one may move by so little that its decimals are longer. */
    private static final double LEEWAY_ASIDE = 0.02;

    private final AtomicInteger overruns = new AtomicInteger();
    private final CurveProblem problem;
    private final KnownCurves curves;
    private final CriticalStates criticalStates;

    Strata(CurveProblem problem, KnownCurves curves) {
        this.problem = problem;
        this.curves = curves;
        criticalStates = new CriticalStates(problem, curves.known());
    }

    List<Stratum> of(Cutting cutting, Monitor monitor) {
        List<Face> faces = cutting.regions().stream()
                .sorted(Comparator.comparing(face -> face.widest().centre(), READING_ORDER))
                .toList();
        List<Piece> pieces = cutting.pieces().stream()
                .sorted(Comparator.comparing((Piece piece) -> piece.kinds().get(0))
                        .thenComparing(piece -> piece.chord(0.5).midPoint(), READING_ORDER))
                .toList();
        List<Vertex> vertices = cutting.vertices().stream()
                .sorted(Comparator.comparing(Vertex::kind).thenComparing(Vertex::at, READING_ORDER))
                .toList();
        List<Supplier<Stratum>> tasks = new ArrayList<>();
        Monitor quiet = monitor.quiet();
        for (Face face : faces) {
            int id = tasks.size() + 1;
            tasks.add(() -> new Stratum.Region(id, face, typical(face, quiet)));
        }
        for (Piece piece : pieces) {
            int id = tasks.size() + 1;
            List<Integer> between = cutting.beside(piece, 0.5).stream()
                    .map(face -> faces.indexOf(face) + 1)
                    .distinct()
                    .sorted()
                    .toList();
            tasks.add(() -> border(id, piece, between, quiet));
        }
        for (Vertex vertex : vertices) {
            int id = tasks.size() + 1;
            tasks.add(() -> corner(id, vertex, quiet));
        }
        AtomicInteger started = new AtomicInteger();
        return Parallel.map(tasks, problem.threads(), task -> {
            monitor.progress("portraits of the strata", (double) started.getAndIncrement() / tasks.size());
            return task.get();
        });
    }

    /**
     * Short decimals are where two eigenvalues happen to be equal, so such a sample gives way to a longer one. So does one
     * at which orbits happen not to settle.
     */
    private Behaviour typical(Face face, Monitor monitor) {
        Face.Circle circle = face.widest();
        Behaviour round = look(Places.sample(circle.centre(), LEEWAY * circle.radius(), problem.box()), monitor);
        Stream<EquilibriumKind> kinds =
                round.points().stream().flatMap(point -> EquilibriumKind.hyperbolic(point.eigenvalues()).stream());
        if (round.doubts().isEmpty() && kinds.noneMatch(EquilibriumKind::isDegenerateNode)) {
            return round;
        }
        for (int side : new int[] {1, -1}) {
            Coordinate aside = new Coordinate(
                    circle.centre().x + side * ASIDE[0] * circle.radius(),
                    circle.centre().y + side * ASIDE[1] * circle.radius());
            Behaviour other = look(Places.sample(aside, LEEWAY_ASIDE * circle.radius(), problem.box()), monitor);
            if (other.doubts().isEmpty()) {
                return other;
            }
        }
        return round;
    }

    private Stratum border(int id, Piece piece, List<Integer> between, Monitor monitor) {
        Optional<DoubleCycle> fold = DoubleCycle.on(piece, curves.known(), problem, monitor);

        Supplier<Sample> own = () -> fold.map(DoubleCycle::sample).orElseGet(piece::sample);
        Behaviour plain = on(own, piece.at(0.5), sample -> inventory(piece, sample, monitor), monitor);
        Behaviour behaviour = fold.map(cycle -> cycle.addedTo(plain)).orElse(plain);
        Optional<Expr> equation = piece.equation()
                .or(() -> curves.equationOf(piece.kinds().get(0), Places.path(piece.points(), problem.box())));
        return new Stratum.Border(id, piece, equation, criticalStates.onset(piece), between, behaviour);
    }

    /** Where an exact curve meets a numerical one, the sample lies on the exact curve, and its equilibrium is critical. */
    private Stratum corner(int id, Vertex vertex, Monitor monitor) {
        List<CurveKind> kinds = vertex.pieces().stream()
                .flatMap(piece -> piece.kinds().stream())
                .distinct()
                .sorted()
                .toList();
        Function<Sample, Inventory> equilibria = sample -> inventory(vertex.kind(), kinds, sample, monitor);
        ParameterBox box = problem.box();
        Behaviour behaviour = on(() -> vertex.sample(box), Places.point(vertex.at(), box), equilibria, monitor);
        return new Stratum.Corner(id, vertex.kind(), kinds, behaviour);
    }

    private Inventory inventory(SpecialPoint.Kind kind, List<CurveKind> kinds, Sample sample, Monitor monitor) {
        double[] at = sample.parameters();
        if (sample.exact() || kind == SpecialPoint.Kind.CROSSING) {
            return inventory(sample, sample.isRounded() ? criticalStates.on(kinds, at) : List.of(), monitor);
        }
        Inventory located = located(sample, criticalStates.at(kind, at), monitor);
        return switch (kind) {
            case BAUTIN -> located.classifiedBy(verdict(sample)::atBautin, monitor);
            case CUSP -> located.classifiedBy(verdict(sample)::atTripleZero, monitor);
            default -> located.classified(problem.solvers(), monitor);
        };
    }

    private Inventory inventory(Piece piece, Sample sample, Monitor monitor) {
        if (sample.exact()) {
            return inventory(sample, List.of(), monitor);
        }
        Inventory located = located(sample, criticalStates.on(piece.kinds(), sample.parameters()), monitor);
        return piece.kinds().equals(List.of(CurveKind.PITCHFORK))
                ? located.classifiedBy(verdict(sample)::atTripleZero, monitor)
                : located.classified(problem.solvers(), monitor);
    }

    private SpecialPointVerdict verdict(Sample sample) {
        return new SpecialPointVerdict(problem.solvers(), criticalStates.coefficients(), sample.parameters());
    }

    /**
     * The behaviour on a curve or at a point: at its own sample if algebraic numbers are quick to work with there, else at
     * decimals within rounding of it.
     */
    private Behaviour on(Supplier<Sample> own, double[] near, Function<Sample, Inventory> equilibria, Monitor monitor) {
        Sample rounded = Sample.near(near);
        if (monitor.isOutOfTime()) {
            return Behaviour.late(rounded);
        }
        try {
            double seconds =
                    Math.max(ExactSeconds.LEAST_FOR_STRATUM, Math.scalb(ExactSeconds.STRATUM, -overruns.get()));
            Sample sample = Budget.run(seconds, monitor, own);
            Supplier<Inventory> inventory = () -> equilibria.apply(sample);
            return Behaviour.at(
                    sample,
                    sample.isRounded() ? inventory : () -> within(seconds, inventory, monitor),
                    problem,
                    CRITICAL_STEPS,
                    monitor);
        } catch (Budget.Exceeded slow) {
            overruns.incrementAndGet();
            return Behaviour.at(rounded, () -> equilibria.apply(rounded), problem, CRITICAL_STEPS, monitor);
        }
    }

    /** An inventory makes do with less when the budget is spent, which is not wanted here. */
    private static Inventory within(double seconds, Supplier<Inventory> work, Monitor monitor) {
        return Budget.run(seconds, monitor, () -> {
            Inventory inventory = work.get();
            Budget.check();
            return inventory;
        });
    }

    private Inventory inventory(Sample sample, List<CriticalEquilibrium> criticals, Monitor monitor) {
        return located(sample, criticals, monitor).classified(problem.solvers(), monitor);
    }

    private Inventory located(Sample sample, List<CriticalEquilibrium> criticals, Monitor monitor) {
        Conservation there = problem.conservation().with(sample.values(problem.box()));
        Inventory inventory = Inventory.locate(there, curves.window(), ExactSeconds.INVENTORY, monitor);
        for (CriticalEquilibrium critical : criticals) {
            inventory = inventory.with(critical, monitor);
        }
        return inventory;
    }

    private Behaviour look(Sample sample, Monitor monitor) {
        return Behaviour.at(sample, () -> inventory(sample, List.of(), monitor), problem, Long.MAX_VALUE, monitor);
    }
}
