package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveProblem;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/**
 * A box of parameters cut into strata.
 *
 * @param problem what was asked
 * @param curves all curves
 * @param aside the curves that are drawn but cut nothing
 * @param strata the regions, then the pieces of curves, then the points
 * @param unresolved what could not be settled
 * @param partial whether the time limit cut the work short
 */
record Atlas(
        CurveProblem problem,
        KnownCurves curves,
        List<BifurcationCurve> aside,
        List<Stratum> strata,
        List<UnresolvedPlace> unresolved,
        boolean partial) {

    /** Doubts with one reason that lie this close are one. */
    private static final double SAME_DOUBT = 0.02;

    static Atlas of(CurveProblem problem, Set<CurveKind> aside, TimeShares shares) {
        // Every portrait asks for the bounds. Proved at the first of them, they would take the time of all.
        problem.model().stateNames().forEach(problem.conservation().account()::isBounded);
        KnownCurves first = KnownCurves.find(problem, shares);
        AtlasCompletion completion = AtlasCompletion.of(
                first, problem, aside, shares.of(TimeShares.Stage.CHECK).part(0.45, 0.7));
        KnownCurves curves = completion.curves();
        List<Stratum> strata = new Strata(problem, curves)
                .of(completion.cutting(), shares.overtime().part(0.7, 1));
        List<UnresolvedPlace> doubts = new ArrayList<>(curves.doubts(problem.box(), aside));
        doubts.addAll(completion.cutting().doubts());
        doubts.addAll(completion.doubts());
        boolean partial = shares.wasCutShort();
        if (partial) {
            double[] middle = problem.box().fromUnit(new double[] {0.5, 0.5});
            doubts.add(UnresolvedPlace.at(middle, "The time limit cut short the search for curves."));
        }
        for (Stratum stratum : strata) {
            if (stratum instanceof Stratum.Region) {
                stratum.behaviour().doubts().forEach(reason -> doubts.add(UnresolvedPlace.at(stratum.place(), reason)));
            }
        }
        List<UnresolvedPlace> distinct = new ArrayList<>();
        doubts.forEach(doubt -> doubt.addTo(distinct, problem.box(), SAME_DOUBT));
        return new Atlas(problem, curves, drawnAside(curves, aside, problem.box()), strata, distinct, partial);
    }

    private static List<BifurcationCurve> drawnAside(KnownCurves curves, Set<CurveKind> aside, ParameterBox box) {
        List<BifurcationCurve> drawn = new ArrayList<>();
        for (BifurcationCurve curve : curves.known().curves()) {
            List<double[]> inside =
                    curve.points().stream().filter(box::contains).toList();
            if (aside.contains(curve.kind()) && inside.size() > 1) {
                Optional<Expr> equation = curve.equation().or(() -> curves.equationOf(curve.kind(), inside));
                drawn.add(new BifurcationCurve(curve.kind(), inside, List.of(), equation));
            }
        }
        return drawn;
    }

    ParameterBox box() {
        return problem.box();
    }

    /** The strata of one dimension. */
    <T extends Stratum> List<T> strata(Class<T> sort) {
        return strata.stream().filter(sort::isInstance).map(sort::cast).toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(problem.conservation().warnings());
        warnings.addAll(curves.notes());
        curves.found().doubts().stream()
                .flatMap(doubt -> doubt.looseEnd().stream())
                .filter(kind -> aside.stream().anyMatch(curve -> curve.kind() == kind))
                .distinct()
                .forEach(kind -> warnings.add(
                        "A " + kind.id() + " curve, which cuts no region, could not be followed to its end."));
        String oneSided = strata(Stratum.Border.class).stream()
                .filter(border -> border.between().size() < 2 && !border.piece().isOnEdge())
                .map(Stratum::key)
                .collect(Collectors.joining(", "));
        if (!oneSided.isEmpty()) {
            warnings.add(
                    "Some pieces of curves (" + oneSided + ") have no region of their own on one side: the next curve"
                            + " runs within a millionth of the box, or the piece ends inside a region.");
        }
        if (strata.stream()
                .flatMap(stratum -> stratum.behaviour().portrait().stream())
                .anyMatch(portrait -> portrait.inventory().isOnlySearched())) {
            warnings.add("The rates hold code or special functions without proved bounds, so no list of equilibria is"
                    + " proved complete.");
        }
        if (partial) {
            warnings.add("The time limit was reached, so the atlas is partial: curves may be missing, and regions are"
                    + " not checked. A longer --time-limit gives more.");
        }
        if (!unresolved.isEmpty()) {
            warnings.add("The picture is not settled at " + unresolved.size()
                    + (unresolved.size() == 1 ? " place" : " places") + "; see the list of what is unresolved.");
        }
        return warnings;
    }
}
