package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;
import org.separatrix.api.analysis.Solvers;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;
import org.separatrix.dynamics.local.Coefficients;
import org.separatrix.portrayal.InventoryReport;
import org.separatrix.portrayal.Portrait;

/** An atlas for people: the map with its table of strata, the equations of the curves, and how sure it all is. */
final class AtlasReport {
    /** A longer equation is left to the JSON result. */
    private static final int MOST_TERMS = 40;

    /** A value whose formula has more characters than this is shown as a decimal alone. */
    private static final int LONGEST_FORMULA = 60;

    private final Atlas atlas;
    private final ParameterBox box;

    AtlasReport(Atlas atlas) {
        this.atlas = atlas;
        box = atlas.box();
    }

    List<Block> blocks() {
        List<Block> blocks =
                new ArrayList<>(InventoryReport.totals(atlas.problem().conservation()));
        blocks.addAll(model());
        blocks.add(summary());
        blocks.add(new Block.Explorer(
                new Block.Picture("atlas", caption(), () -> new AtlasFigure(atlas).figure()),
                Block.row("", "stratum", symbol(0), symbol(1), "equilibria", "cycles", "outcomes"),
                atlas.strata().stream().map(this::entry).toList()));
        if (!atlas.unresolved().isEmpty()) {
            blocks.add(new Block.Section(Text.of("Unresolved"), List.of(unresolved())));
        }
        List<Block> equations = equations();
        if (!equations.isEmpty()) {
            blocks.add(new Block.Section(Text.of("Equations of the curves"), equations));
        }
        blocks.add(new Block.Section(Text.of("What is proved"), List.of(Block.paragraph(assurance()))));
        blocks.add(rows());
        return blocks;
    }

    private Expr symbol(int coordinate) {
        return Expr.symbol(box.names().get(coordinate));
    }

    /** The rates, and the values of the parameters that do not vary. */
    private List<Block> model() {
        Model model = atlas.problem().conservation().model();
        Block rates = new Block.Equations(IntStream.range(0, model.states().size())
                .mapToObj(i -> new Block.Equation(
                        Expr.symbol(model.stateNames().get(i) + "'"),
                        model.rates().get(i)))
                .toList());
        List<Object> fixed = new ArrayList<>();
        for (Quantity parameter : model.parameters()) {
            if (!box.names().contains(parameter.name())) {
                Object value =
                        parameter.formula() instanceof Rational number ? number.doubleValue() : parameter.formula();
                fixed.add(Text.of(fixed.isEmpty() ? "where " : ", ", Expr.symbol(parameter.name()), " = ", value));
            }
        }
        return fixed.isEmpty() ? List.of(rates) : List.of(rates, Block.paragraph(Text.of(fixed.toArray()), "."));
    }

    private Block summary() {
        Range first = box.first().range();
        Range second = box.second().range();
        return Block.paragraph(
                Text.of("With ", symbol(0), " from ", first.min(), " to ", first.max()),
                Text.of(" and ", symbol(1), " from ", second.min(), " to ", second.max()),
                " the model has " + count(atlas.strata().size(), "stratum", "strata") + ": "
                        + count(atlas.strata(Stratum.Region.class).size(), "region", "regions") + ", "
                        + count(atlas.strata(Stratum.Border.class).size(), "piece of a curve", "pieces of curves")
                        + " and "
                        + count(atlas.strata(Stratum.Corner.class).size(), "point", "points") + ". ",
                atlas.problem().allEquilibria() ? "Every real equilibrium counts." : "Only feasible equilibria count.");
    }

    private static String count(int number, String one, String many) {
        return (number == 0 ? "no" : number) + " " + (number == 1 ? one : many);
    }

    private Text caption() {
        Text plane = Text.of("The strata in the plane of ", symbol(0), " and ", symbol(1));
        return Text.of(plane, ". Regions of one colour have the same outcomes.");
    }

    private Block.Entry entry(Stratum stratum) {
        Behaviour behaviour = stratum.behaviour();
        return new Block.Entry(
                stratum.key(),
                Block.row(
                        stratum.key(),
                        Wording.sort(stratum),
                        behaviour.sample().p(),
                        behaviour.sample().q(),
                        counted(behaviour.points().stream()
                                .filter(point ->
                                        point.isFeasible() || atlas.problem().allEquilibria())
                                .map(EquilibriumPoint::type)),
                        counted(behaviour.cycles().stream()
                                .map(cycle -> cycle.stability().id())),
                        behaviour.regime()),
                () -> details(stratum));
    }

    private static String counted(Stream<String> words) {
        String list =
                words
                        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(entry -> (entry.getValue() > 1 ? entry.getValue() + "\u00A0×\u00A0" : "") + entry.getKey())
                        .collect(Collectors.joining(", "));
        return list.isEmpty() ? "none" : list;
    }

    private List<Block> details(Stratum stratum) {
        Sample sample = stratum.behaviour().sample();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.paragraph(
                stratum.dimension() < 2 ? Wording.meaning(stratum) + " " : "",
                at(value(sample.first(), sample.p()), value(sample.second(), sample.q())),
                sample.exact() ? ":" : ", which is within rounding of the stratum:"));
        stratum.behaviour().portrait().ifPresent(portrait -> {
            blocks.add(new Block.Picture(
                    "portrait",
                    Text.of("The portrait of stratum " + stratum.id() + "."),
                    () -> portrait.figure(atlas.problem().allEquilibria())));
            blocks.add(Block.paragraph(portrait.reading()));
            blocks.addAll(portrait.tables());
            blocks.addAll(normalForms(stratum, portrait));
        });
        stratum.behaviour().doubts().forEach(doubt -> blocks.add(Block.paragraph(doubt)));
        return blocks;
    }

    private List<Block> normalForms(Stratum stratum, Portrait portrait) {
        Sample sample = stratum.behaviour().sample();
        Solvers solvers = atlas.problem().solvers();
        if (sample.exact()) {
            return CriticalForms.of(portrait.inventory(), !atlas.problem().allEquilibria(), solvers.coefficients());
        }

        Coefficients coefficients = new Coefficients(atlas.problem().model(), box.names(), solvers, Monitor.NONE);
        return CriticalForms.Kind.of(stratum)
                .map(kind ->
                        CriticalForms.near(coefficients, portrait.inventory().points(), stratum.place(), kind))
                .orElse(List.of());
    }

    /** A number, after its radical if it has a short one. */
    private static Text value(Expr formula, double rounded) {
        return formula instanceof Rational
                        || hasRoot(formula)
                        || formula.toString().length() > LONGEST_FORMULA
                ? Text.of(rounded)
                : Text.of(formula, " ≈ ", rounded);
    }

    private static boolean hasRoot(Expr formula) {
        return formula instanceof Expr.Root || formula.operands().stream().anyMatch(AtlasReport::hasRoot);
    }

    private Text at(Object first, Object second) {
        return Text.of("At ", symbol(0), " = ", first, ", ", symbol(1), " = ", second);
    }

    private Block unresolved() {
        return new Block.Items(atlas.unresolved().stream()
                .map(doubt -> Text.of(at(doubt.p(), doubt.q()), ": ", doubt.reason()))
                .toList());
    }

    private List<Block> equations() {
        Map<Expr, Set<CurveKind>> kinds = new LinkedHashMap<>();
        Map<Expr, List<Integer>> strata = new HashMap<>();
        for (Stratum.Border border : atlas.strata(Stratum.Border.class)) {
            border.equation().ifPresent(equation -> {
                kinds.computeIfAbsent(equation, any -> new TreeSet<>())
                        .addAll(border.piece().kinds());
                strata.computeIfAbsent(equation, any -> new ArrayList<>()).add(border.id());
            });
        }
        for (BifurcationCurve curve : atlas.aside()) {
            curve.equation()
                    .ifPresent(equation -> kinds.computeIfAbsent(equation, any -> new TreeSet<>())
                            .add(curve.kind()));
        }
        List<Text> items = new ArrayList<>();
        kinds.forEach((equation, those) -> items.add(Text.of(
                those.stream().map(Wording::name).collect(Collectors.joining(", ")),
                numbers(strata.getOrDefault(equation, List.of())),
                ": ",
                equation.operands().size() > MOST_TERMS
                        ? "a polynomial of " + equation.operands().size() + " terms, which the JSON result holds"
                        : Text.of(equation, " = 0"))));
        return items.isEmpty() ? List.of() : List.of(new Block.Items(items));
    }

    /** Rising numbers in brackets, with runs shortened. */
    private static String numbers(List<Integer> ids) {
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; end < ids.size(); end++) {
            if (end + 1 == ids.size() || ids.get(end + 1) != ids.get(end) + 1) {
                runs.add(ids.get(start) + (end > start ? "–" + ids.get(end) : ""));
                start = end + 1;
            }
        }
        return runs.isEmpty() ? "" : " (" + String.join(", ", runs) + ")";
    }

    private String assurance() {
        Set<CurveKind> missing = atlas.curves().missing();
        String local = missing.contains(CurveKind.FOLD)
                ? "The curves of the equilibria were found by a search and followed numerically; none is proved to be the last."
                : "The curves of the equilibria come from exact algebra, and none is missing"
                        + (missing.isEmpty() ? "." : ", except perhaps a node-focus curve, which was searched for.");
        return local + " Curves of cycles and connections were searched for."
                + (atlas.partial()
                        ? " The time limit left no room to check the result."
                        : " As a check, several points of each region were compared with one another, and each region with"
                                + " its neighbours.");
    }

    /** The points of all curves, for a CSV file. */
    private Block rows() {
        List<List<?>> rows = new ArrayList<>();
        int number = 0;
        for (Map<String, @Nullable Object> curve : AtlasData.curves(atlas)) {
            number++;
            for (Object point : (List<?>) Objects.requireNonNull(curve.get("points"))) {
                rows.add(List.of(
                        number,
                        String.valueOf(curve.get("kind")),
                        Objects.requireNonNullElse(curve.get("stratum"), ""),
                        ((double[]) point)[0],
                        ((double[]) point)[1]));
            }
        }
        List<String> names = box.names();
        return new Block.DataSet(List.of("curve", "kind", "stratum", names.get(0), names.get(1)), rows);
    }
}
