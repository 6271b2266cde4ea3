package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.InputException;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;

/**
 * All equilibria of a model at its parameter values: among all real points by exact algebra where the rates are
 * rational, else within a box by intervals. Immutable.
 */
public final class Inventory {

    static final Classification UNCLASSIFIED = Classification.of("unclassified", "No classifier was asked.");
    private static final Classification NOT_SMOOTH =
            Classification.of("nonhyperbolic", "The rates have no derivative here, so there are no eigenvalues.");

    private final Conservation conservation;
    private final Findings findings;
    private final List<EquilibriumPoint> points;
    private final boolean complete;

    private Inventory(Conservation conservation, Findings findings, List<EquilibriumPoint> points, boolean complete) {
        this.conservation = conservation;
        this.findings = findings;
        this.points = List.copyOf(points);
        this.complete = complete;
    }

    /** The equilibria with their types, on the level set of the start values. */
    public static Inventory of(Model model, Solvers solvers, Monitor monitor) {
        return locate(Conservation.of(model), monitor).classified(solvers, monitor);
    }

    /** The equilibria with their eigenvalues, each of the type {@code unclassified}. */
    public static Inventory locate(Conservation conservation, Monitor monitor) {
        return locate(conservation, Map.of(), ExactSeconds.INVENTORY, monitor);
    }

    /**
     * The same with other limits.
     *
     * @param box ranges that take the place of the model's, should a box be needed
     * @param exactSeconds the processor time for exact algebra; with 0 it is not tried
     * @throws InputException if the rates depend on time, or are nowhere defined
     */
    public static Inventory locate(
            Conservation conservation, Map<String, Range> box, double exactSeconds, Monitor monitor) {
        EquilibriumProblem problem = EquilibriumProblem.of(conservation, Set.of());
        boolean rational = problem.isRational();
        Findings findings = rational
                ? everywhere(conservation, problem, box, exactSeconds, monitor)
                : BoxSearch.run(conservation, problem, box, monitor);
        List<EquilibriumPoint> points = findings.equilibria().stream()
                .map(located -> new EquilibriumPoint(conservation, located, UNCLASSIFIED))
                .sorted((a, b) -> Arrays.compare(a.state(), b.state()))
                .toList();
        return new Inventory(
                conservation,
                findings,
                points,
                findings.exhaustive() && (!rational || findings.box().isEmpty()));
    }

    /** The ranges of the reduced states that a search of a box takes unless it is given others. */
    public static Map<String, Range> usualBox(Conservation conservation) {
        return new SearchRanges(conservation, Map.of()).ranges();
    }

    /** Among all real points if algebra can do or bound that within its time, else within the box. */
    private static Findings everywhere(
            Conservation conservation,
            EquilibriumProblem problem,
            Map<String, Range> box,
            double seconds,
            Monitor monitor) {
        String obstacle = "it was given no time";
        try {
            if (seconds > 0) {
                Optional<Findings> exact = Budget.run(seconds, monitor, () -> ExactSearch.run(problem));
                if (exact.isPresent()) {
                    return exact.get();
                }
                Optional<Map<String, Range>> bound =
                        Budget.run(seconds, monitor, () -> GlobalBound.of(problem, monitor));
                if (bound.isPresent()) {
                    return BoxSearch.run(conservation, problem, bound.get(), monitor)
                            .everywhere();
                }
                obstacle = "a coefficient is no algebraic number";
            }
        } catch (Budget.Exceeded spent) {
            obstacle = String.valueOf(spent.getMessage());
        } catch (ArithmeticException undefined) {
            throw new InputException("at these parameter values a rate divides by zero in every state");
        }
        return BoxSearch.run(conservation, problem, box, monitor)
                .warning("exact algebra was given up, as " + obstacle + ": only a box was searched");
    }

    /** These equilibria with a critical one in the place of those that the rounding of parameters made of it. */
    public Inventory with(CriticalEquilibrium critical, Monitor monitor) {
        return new Inventory(conservation, findings, critical.among(points, conservation, monitor), false);
    }

    /** The same equilibria, each with the classifiers' verdict. */
    public Inventory classified(Solvers solvers, Monitor monitor) {
        return classifiedBy(solvers::classify, monitor);
    }

    /** The same equilibria, each with the verdict of a caller who knows more of them than the classifiers can. */
    public Inventory classifiedBy(BiFunction<Equilibrium, Monitor, Classification> classifier, Monitor monitor) {
        List<EquilibriumPoint> typed = new ArrayList<>();
        for (EquilibriumPoint point : points) {
            monitor.checkCancelled();
            typed.add(point.with(point.isSmooth() ? classifier.apply(point, monitor.quiet()) : NOT_SMOOTH));
        }
        return new Inventory(conservation, findings, typed, complete);
    }

    /** The model, and the level set on which it was analysed. */
    public Conservation conservation() {
        return conservation;
    }

    /** The isolated equilibria, feasible or not, in the order of their coordinates. */
    public List<EquilibriumPoint> points() {
        return points;
    }

    /** The curves and surfaces of equilibria. */
    public List<Continuum> continua() {
        return findings.continua();
    }

    /** Whether none is missing, by proof: among all real points for a rational model, else inside the box. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether none is missing inside the box, by proof; that may hold for a rational model that is not complete. */
    public boolean isCompleteInBox() {
        return findings.exhaustive();
    }

    /**
     * For each reduced state, its largest magnitude in the places that a search of a box left in doubt. Nothing if there
     * are none, or no box was searched.
     */
    public Optional<double[]> reachOfDoubts() {
        return findings.doubted()
                .map(box -> IntStream.range(0, box.size())
                        .mapToDouble(i -> box.get(i).magnitude())
                        .toArray());
    }

    /** Whether the list lacks a proof only because the rates have no bounds, as code has none; no place is in doubt. */
    public boolean isOnlySearched() {
        return !findings.exhaustive()
                && !findings.box().isEmpty()
                && findings.doubted().isEmpty();
    }

    /** The ranges of the reduced states that were searched; nothing if all real points were. */
    public Optional<Map<String, Range>> box() {
        return findings.box().isEmpty() ? Optional.empty() : Optional.of(findings.box());
    }

    /** How the list was made: {@code exact} or {@code intervals}. */
    public String method() {
        return findings.method();
    }

    /** What the user should know before trusting the list. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(conservation.warnings());
        warnings.addAll(findings.warnings());
        return warnings;
    }

    /** The JSON fields {@code complete}, {@code box}, {@code conserved}, {@code equilibria} and {@code continua}. */
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("complete", complete);
        Map<String, double[]> box = new LinkedHashMap<>();
        findings.box().forEach((name, side) -> box.put(name, new double[] {side.min(), side.max()}));
        data.put("box", box.isEmpty() ? null : box);
        data.put("conserved", conservation.data());
        data.put("equilibria", points.stream().map(EquilibriumPoint::data).toList());
        data.put("continua", continua().stream().map(Continuum::data).toList());
        return data;
    }
}
