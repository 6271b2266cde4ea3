package org.separatrix.bifurcation.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.Arc;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.numerics.parallel.Parallel;

/**
 * All local bifurcation curves of a rational model in a box.
 *
 * <p>The states are eliminated from the equilibrium equations and each condition, and the result is factored. The
 * zeros of all factors cut one another into chains, along which nothing can change. One probe beside each chain shows
 * what happens on it, if anything does.
 */
public final class ExactCurves {

    private final Map<Segment, List<CurveKind>> kinds = new LinkedHashMap<>();
    private final List<EquilibriumPath> paths = new ArrayList<>();
    private final RationalField field;
    private final Coefficients coefficients;
    private final List<AlgebraicCurve> candidates = new ArrayList<>();
    private final Set<CurveKind> missing = EnumSet.noneOf(CurveKind.class);

    private ExactCurves(RationalField field, CurveProblem problem, Monitor monitor) {
        this.field = field;
        coefficients = new Coefficients(problem.model(), problem.box().names(), problem.solvers(), monitor);
        Supplier<List<ParametricEquilibria>> elimination = () -> field.cells().stream()
                .map(cell -> new ParametricEquilibria(field, cell))
                .toList();
        List<ParametricEquilibria> families = Budget.run(ExactSeconds.CURVES / 2, monitor, elimination);
        Map<MultivariatePolynomial<BigInteger>, Boolean> onlyNodeFocus = new LinkedHashMap<>();
        for (ParametricEquilibria family : families) {
            family.projectionFactors().forEach((polynomial, indicators) -> {
                boolean minor = indicators.size() == 1 && indicators.get(0).role() == Indicator.Role.DISCRIMINANT;
                onlyNodeFocus.merge(polynomial, minor, Boolean::logicalAnd);
            });
            if (family.lacksNodeFocus()) {
                missing.add(CurveKind.NODE_FOCUS);
            }
        }
        List<AlgebraicCurve> decomposed = new ArrayList<>();
        onlyNodeFocus.forEach((polynomial, minor) -> {
            AlgebraicCurve candidate = new AlgebraicCurve(field.plane(), polynomial);
            candidates.add(candidate);
            if (!candidate.isTooLarge(minor)) {
                decomposed.add(candidate);
            } else {
                missing.addAll(minor ? Set.of(CurveKind.NODE_FOCUS) : CurveKind.local());
            }
        });
        if (!missing.contains(CurveKind.FOLD)) {
            classify(families, decomposed, problem, monitor);
        }
    }

    private void classify(
            List<ParametricEquilibria> families,
            List<AlgebraicCurve> decomposed,
            CurveProblem problem,
            Monitor monitor) {
        List<Chain> chains = Chain.of(
                CylindricalDecomposition.segments(field.plane(), decomposed),
                (last, next) -> !next.segment().isSingular(next.forward()));
        List<List<LocalEvent>> events = Parallel.map(
                chains,
                problem.threads(),
                chain -> Budget.run(
                        ExactSeconds.CURVES,
                        monitor,
                        () -> LocalEvent.on(chain, field, families, problem.allEquilibria())));
        for (int i = 0; i < chains.size(); i++) {
            Chain chain = chains.get(i);
            List<CurveKind> here = events.get(i).stream()
                    .map(LocalEvent::kind)
                    .filter(kind -> !missing.contains(kind))
                    .distinct()
                    .sorted()
                    .toList();
            chain.links().forEach(link -> kinds.put(link.segment(), here));
            events.get(i).stream()
                    .filter(event -> event.kind() == CurveKind.FOLD || event.kind() == CurveKind.HOPF)
                    .forEach(event -> paths.add(new EquilibriumPath(chain, event, field, monitor::isCancelled)));
        }
    }

    /**
     * Finds the curves, unless the rates are not rational in the states and the two parameters, with rational
     * coefficients.
     *
     * @throws Budget.Exceeded if the algebra is too large
     */
    public static Optional<ExactCurves> find(CurveProblem problem, Monitor monitor) {
        return Budget.run(
                ExactSeconds.CURVES,
                monitor,
                () -> RationalField.of(problem.conservation(), problem.box())
                        .map(field -> new ExactCurves(field, problem, monitor)));
    }

    /** The arcs on which any of these kinds happens, each with those kinds alone. They meet only at their ends. */
    public List<Arc> arcs(Set<CurveKind> wanted) {
        List<Segment> chosen = kinds.keySet().stream()
                .filter(segment -> !kinds(segment, wanted).isEmpty())
                .toList();
        return Chain.of(chosen, (last, next) -> kinds(last.segment(), wanted).equals(kinds(next.segment(), wanted)))
                .stream()
                .<Arc>map(chain -> new ExactArc(chain, kinds(chain.end(true).segment(), wanted)))
                .toList();
    }

    private List<CurveKind> kinds(Segment segment, Set<CurveKind> wanted) {
        return kinds.getOrDefault(segment, List.of()).stream()
                .filter(wanted::contains)
                .toList();
    }

    /** All curves as polylines, the folds and Hopf curves with their equilibria; the points of codimension two. */
    public CurveSet curves() {
        List<BifurcationCurve> others = new ArrayList<>();
        for (CurveKind kind : EnumSet.complementOf(EnumSet.of(CurveKind.FOLD, CurveKind.HOPF))) {
            for (Arc arc : arcs(Set.of(kind))) {
                others.add(new BifurcationCurve(
                        kind, Arrays.stream(arc.knots()).mapToObj(arc::at).toList(), List.of(), arc.equation()));
            }
        }
        return new EquilibriumPaths(paths, field, coefficients)
                .curves()
                .plus(new CurveSet(others, List.of(), List.of()));
    }

    /** The kinds whose equations are too large for the decomposition, so that their curves must be found by continuation. */
    public Set<CurveKind> missing() {
        return Collections.unmodifiableSet(missing);
    }

    /** The irreducible polynomial that is zero at these points of a curve found by continuation, if it is known. */
    public Optional<Expr> equationThrough(List<double[]> points) {
        List<double[]> inner = points.size() > 2 ? points.subList(1, points.size() - 1) : points;
        return candidates.stream()
                .filter(candidate -> inner.stream().allMatch(candidate::passes))
                .findFirst()
                .map(AlgebraicCurve::equation);
    }
}
