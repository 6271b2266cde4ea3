package org.separatrix.bifurcation.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.separatrix.bifurcation.continued.CodimensionTwoTests;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.CurveSet;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;
import org.separatrix.bifurcation.plane.UnresolvedPlace;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.toolbox.linear.Dense;

/** The fold and Hopf curves with their equilibria, and the points of codimension two on them. */
final class EquilibriumPaths {
    /** Near a zero eigenvalue a state, and so a point found from it, is good only to about this share of the box. */
    private static final double SAME_POINT = 1e-5;

    /** The share of a segment over which its heading at an end is taken: short, yet clear of the end's rounding. */
    private static final double FIRST_BIT = 0.01;

    private final List<EquilibriumPath> paths;
    private final List<SpecialPoint> points = new ArrayList<>();
    private final List<UnresolvedPlace> doubts = new ArrayList<>();

    /** One end of a path. */
    private record End(EquilibriumPath path, boolean atStart) {
        Chain.Link link() {
            return path.chain().end(atStart);
        }

        double[] state() {
            return path.state(atStart);
        }

        boolean meets(End other) {
            return !equals(other) && link().from() == other.link().from() && path.agree(state(), other.state());
        }
    }

    EquilibriumPaths(List<EquilibriumPath> paths, RationalField field, Coefficients coefficients) {
        this.paths = paths;
        for (End end : ends()) {
            double[] point = end.link().from().point();
            if (end.state().length > 0 && !isSpecial(end)) {
                (end.path().kind() == CurveKind.FOLD
                                ? kindAt(end)
                                : HopfSpectrum.at(field, end.state(), point).flatMap(HopfSpectrum::degeneracy))
                        .ifPresent(kind -> points.add(SpecialPoint.of(kind, point, end.state())));
            }
        }
        paths.stream()
                .filter(path -> path.kind() == CurveKind.HOPF)
                .forEach(path -> searchHopf(path, field, new CodimensionTwoTests(coefficients)));
    }

    private void searchHopf(EquilibriumPath path, RationalField field, CodimensionTwoTests tests) {
        for (int i = 0; i < field.size() - 2; i++) {
            int k = i;
            for (EquilibriumPath.Zero zero :
                    path.zeros((x, p) -> HopfSpectrum.at(field, x, p).map(hopf -> hopf.test(k)))) {
                HopfSpectrum.at(field, zero.state(), zero.parameters())
                        .ifPresent(hopf -> add(hopf.kind(k), zero, field.plane().box()));
            }
        }
        path.zeros((x, p) -> HopfSpectrum.at(field, x, p)
                        .filter(hopf -> !hopf.degeneracy().equals(Optional.of(SpecialPoint.Kind.DOUBLE_HOPF)))
                        .map(hopf -> tests.bautin(x, p, hopf.pair())))
                .forEach(zero ->
                        add(SpecialPoint.Kind.BAUTIN, zero, field.plane().box()));
        tests.doubt().ifPresent(doubts::add);
    }

    /** At a zero-Hopf point the Lyapunov coefficient changes sign through a pole, which is no Bautin point. */
    private void add(SpecialPoint.Kind kind, EquilibriumPath.Zero zero, ParameterBox box) {
        if (points.stream()
                .noneMatch(known -> (known.kind() == SpecialPoint.Kind.ZERO_HOPF || known.kind() == kind)
                        && box.distance(known.parameters(), zero.parameters()) < SAME_POINT)) {
            points.add(SpecialPoint.of(kind, zero.parameters(), zero.state()));
        }
    }

    /** The curves, each as long as it runs on with no special point, and those points. */
    CurveSet curves() {
        Set<EquilibriumPath> used = new HashSet<>();
        List<BifurcationCurve> curves = new ArrayList<>();
        for (EquilibriumPath path : paths) {
            if (used.add(path)) {
                BifurcationCurve curve = path.polyline();
                List<double[]> polyline = new ArrayList<>(curve.points());
                List<double[]> states = new ArrayList<>(curve.states());
                for (boolean atStart : new boolean[] {true, false}) {
                    Collections.reverse(polyline);
                    Collections.reverse(states);
                    extend(new End(path, atStart), polyline, states, used);
                }
                curves.add(new BifurcationCurve(curve.kind(), polyline, states, curve.equation()));
            }
        }
        return new CurveSet(curves, points, doubts);
    }

    private void extend(End end, List<double[]> polyline, List<double[]> states, Set<EquilibriumPath> used) {
        List<End> next = partners(end, end.path().kind());
        if (next.size() == 1
                && !isSpecial(end)
                && next.get(0).path().chain().curve() == end.path().chain().curve()
                && used.add(next.get(0).path())) {
            BifurcationCurve more = next.get(0).path().polyline();
            for (int i = 1; i < more.points().size(); i++) {
                int index = next.get(0).atStart() ? i : more.points().size() - 1 - i;
                polyline.add(more.points().get(index));
                states.add(more.states().get(index));
            }
            extend(new End(next.get(0).path(), !next.get(0).atStart()), polyline, states, used);
        }
    }

    /**
     * A cusp is a singular point that two folds of one equilibrium leave side by side. A Hopf curve that ends on a fold
     * of its own equilibrium, and does not go on beyond it, has lost its frequency there.
     */
    private Optional<SpecialPoint.Kind> kindAt(End fold) {
        List<End> folds = partners(fold, CurveKind.FOLD);
        if (folds.size() == 1 && partners(fold, CurveKind.HOPF).size() == 1) {
            return Optional.of(SpecialPoint.Kind.BOGDANOV_TAKENS);
        }
        boolean cusp = folds.size() == 1
                && fold.link().segment().isSingular(fold.link().forward())
                && Dense.dot(heading(fold), heading(folds.get(0))) > 0;
        return cusp ? Optional.of(SpecialPoint.Kind.CUSP) : Optional.empty();
    }

    private static double[] heading(End end) {
        ParameterBox box = end.path().chain().curve().plane().box();
        double[] from = box.toUnit(end.link().from().point());
        double[] to = box.toUnit(end.link().segment().at(end.link().forward() ? FIRST_BIT : 1 - FIRST_BIT));
        return new double[] {to[0] - from[0], to[1] - from[1]};
    }

    private boolean isSpecial(End end) {
        return points.stream()
                .anyMatch(point ->
                        Arrays.equals(point.parameters(), end.link().from().point())
                                && end.path().agree(end.state(), point.location()));
    }

    private List<End> partners(End end, CurveKind kind) {
        return ends().stream()
                .filter(other -> other.path().kind() == kind && end.meets(other))
                .toList();
    }

    private List<End> ends() {
        return paths.stream()
                .flatMap(path -> Stream.of(new End(path, true), new End(path, false)))
                .toList();
    }
}
