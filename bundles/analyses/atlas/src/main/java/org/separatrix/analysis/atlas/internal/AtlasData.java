package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.separatrix.algebra.ByName;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.UnresolvedPlace;

/** An atlas as the fields of a JSON result. */
final class AtlasData {
    private AtlasData() {}

    static Map<String, @Nullable Object> of(Atlas atlas) {
        ParameterBox box = atlas.box();
        Set<CurveKind> exactKinds = CurveKind.local();
        exactKinds.removeAll(atlas.curves().missing());
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("vary", List.of(side(box.first()), side(box.second())));
        data.put("allEquilibria", atlas.problem().allEquilibria());
        data.put("conserved", atlas.problem().conservation().data());
        data.put("exactKinds", each(exactKinds, CurveKind::id));
        data.put("partial", atlas.partial());
        data.put("curves", curves(atlas));
        data.put("points", each(atlas.strata(Stratum.Corner.class), corner -> point(corner, box)));
        data.put("strata", each(atlas.strata(), stratum -> stratum(stratum, box)));
        data.put("unresolved", each(atlas.unresolved(), doubt -> doubt(doubt, box)));
        data.put("tolerances", Map.of("chord", ParameterBox.CHORD));
        return data;
    }

    private static <T, R> List<R> each(Collection<T> items, Function<T, R> data) {
        return items.stream().map(data).toList();
    }

    private static Map<String, Object> side(ParameterBox.Side side) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("name", side.name());
        object.put("range", new double[] {side.range().min(), side.range().max()});
        object.put("logarithmic", side.logarithmic());
        return object;
    }

    static List<Map<String, @Nullable Object>> curves(Atlas atlas) {
        List<Map<String, @Nullable Object>> curves = new ArrayList<>();
        for (Stratum.Border border : atlas.strata(Stratum.Border.class)) {
            for (CurveKind kind : border.piece().kinds()) {
                var curve = curve(kind, Places.path(border.piece().points(), atlas.box()), border.equation());
                curve.put("stratum", border.id());
                if (kind == CurveKind.HOPF) {
                    curve.put("criticality", border.onset().map(Onset::id).orElse(null));
                }
                curves.add(curve);
            }
        }
        for (BifurcationCurve aside : atlas.aside()) {
            curves.add(curve(aside.kind(), aside.points(), aside.equation()));
        }
        return curves;
    }

    private static Map<String, @Nullable Object> curve(CurveKind kind, List<double[]> points, Optional<Expr> equation) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("kind", kind.id());
        object.put("points", points);
        object.put("equation", equation.orElse(null));
        object.put("stratum", null);
        return object;
    }

    private static Map<String, Object> point(Stratum.Corner corner, ParameterBox box) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("kind", corner.kind().id());
        object.put("parameters", ByName.of(box.names(), corner.place()));
        object.put("stratum", corner.id());
        return object;
    }

    private static Map<String, @Nullable Object> stratum(Stratum stratum, ParameterBox box) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();

        object.put("id", stratum.id());
        object.put("dimension", stratum.dimension());
        object.put("sample", ByName.of(box.names(), stratum.place()));
        object.put("exact", stratum.behaviour().sample().exact());
        if (stratum instanceof Stratum.Border border) {
            object.put("kinds", each(border.piece().kinds(), CurveKind::id));
            object.put("between", border.between());
        } else if (stratum instanceof Stratum.Corner corner) {
            object.put("kind", corner.kind().id());
            object.put("kinds", each(corner.kinds(), CurveKind::id));
        }
        object.putAll(stratum.behaviour().data());
        if (stratum instanceof Stratum.Region region) {
            object.put("outline", region.outline(box));
        }
        return object;
    }

    private static Map<String, Object> doubt(UnresolvedPlace doubt, ParameterBox box) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("parameters", ByName.of(box.names(), doubt.parameters()));
        object.put("reason", doubt.reason());
        return object;
    }
}
