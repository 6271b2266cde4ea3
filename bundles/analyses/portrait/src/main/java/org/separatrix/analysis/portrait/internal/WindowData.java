package org.separatrix.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.separatrix.algebra.ByName;
import org.separatrix.api.figure.Axis;
import org.separatrix.dynamics.orbits.LimitSet;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.PortraitView;
import org.separatrix.portrayal.picture.BasinCells;
import org.separatrix.portrayal.picture.Nullclines;
import org.separatrix.portrayal.picture.PhaseLine;

/** The curves and basins that lie in the window of a portrait, as data. */
record WindowData(Portrait portrait, PortraitView view) {
    /** A smaller part of the window is the cells along the borders of basins, and would be shown as 0%. */
    private static final double NOTICEABLE = 0.005;

    /** The JSON fields {@code window}, {@code nullclines}, {@code separatrices} and {@code basins}. */
    Map<String, Object> data() {
        List<Axis> axes = view.axes();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put(
                "window",
                ByName.of(
                        view.states(),
                        i -> List.of(axes.get(i).min(), axes.get(i).max())));
        data.put("nullclines", view.axes().size() == 2 ? nullclines() : List.of());
        data.put("separatrices", view.axes().size() == 2 ? separatrices() : List.of());
        data.put("basins", view.axes().size() == 2 ? basins() : view.axes().size() == 1 ? stretches() : List.of());
        return data;
    }

    /** What the window shows that the list of outcomes does not explain, a sentence each. */
    List<String> doubts() {
        Optional<BasinCells> basins = view.axes().size() == 2 ? view.plane().basins() : Optional.empty();
        double unexplained =
                basins.map(cells -> cells.share(BasinCells.UNEXPLAINED)).orElse(0.0);
        return unexplained < NOTICEABLE
                ? List.of()
                : List.of("From " + Math.round(100 * unexplained)
                        + "% of the window, left unshaded, "
                        + (portrait.attractors().isLate()
                                ? "orbits were not followed within the time limit."
                                : "orbits meet none of the listed outcomes."));
    }

    private List<Map<String, Object>> nullclines() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (Nullclines.Nullcline nullcline : view.subject().nullclines().in(view.window(), new double[0])) {
            String state = view.states().get(nullcline.state());
            list.add(fields("state", state, "equation", nullcline.equation(), "branches", nullcline.branches()));
        }
        return list;
    }

    private List<Map<String, Object>> separatrices() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (int i = 0; i < portrait.attractors().separatrices().size(); i++) {
            var separatrix = portrait.attractors().separatrices().get(i);
            Map<String, Object> data = new LinkedHashMap<>();
            data.put("equilibrium", separatrix.branch().equilibrium());
            data.put("kind", separatrix.branch().time() > 0 ? "unstable" : "stable");
            data.put("end", end(separatrix.limitSet()));
            data.put("points", view.plane().paths().get(i));
            list.add(data);
        }
        return list;
    }

    private List<Map<String, Object>> basins() {
        List<Map<String, Object>> list = new ArrayList<>();
        for (int k = 0; k < portrait.attractors().outcomes().size(); k++) {
            int outcome = k;
            list.add(view.plane()
                    .basins()
                    .map(basins -> fields(
                            "outcome", outcome, "share", basins.share(outcome), "outline", basins.outline(outcome)))
                    .orElseGet(() -> fields("outcome", outcome, "share", 1.0)));
        }
        return list;
    }

    private List<Map<String, Object>> stretches() {
        Axis axis = view.axes().get(0);
        List<PhaseLine.Stretch> stretches = view.line().stretches();
        List<Map<String, Object>> list = new ArrayList<>();
        for (int k = 0; k < portrait.attractors().outcomes().size(); k++) {
            int outcome = k;
            List<PhaseLine.Stretch> own =
                    stretches.stream().filter(each -> each.outcome() == outcome).toList();
            double share = own.stream()
                    .mapToDouble(each -> axis.fraction(each.to()) - axis.fraction(each.from()))
                    .sum();
            List<List<Double>> intervals =
                    own.stream().map(each -> List.of(each.from(), each.to())).toList();
            list.add(fields("outcome", k, "share", share, "intervals", intervals));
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

    /** The far end of a separatrix. */
    private static Map<String, Object> end(LimitSet limitSet) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put(
                "kind",
                switch (limitSet.kind()) {
                    case EQUILIBRIUM, CONNECTION -> limitSet.index() < 0 ? "origin" : "equilibrium";
                    case REST -> limitSet.state().stream().allMatch(x -> x == 0) ? "origin" : "continuum";
                    case NEUTRAL -> "neutral-cycles";
                    case UNBOUNDED -> "infinity";
                    case COLLAPSE -> "boundary";
                    default -> limitSet.kind().name().toLowerCase(Locale.ROOT);
                });
        if (limitSet.index() >= 0
                && List.of(LimitSet.Kind.EQUILIBRIUM, LimitSet.Kind.CONNECTION, LimitSet.Kind.CYCLE)
                        .contains(limitSet.kind())) {
            data.put(limitSet.kind() == LimitSet.Kind.CYCLE ? "cycle" : "equilibrium", limitSet.index());
        }
        return data;
    }
}
