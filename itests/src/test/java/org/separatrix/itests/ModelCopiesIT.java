package org.separatrix.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.dynamics.equilibria.Conservation;
import org.separatrix.engine.Settings;
import org.separatrix.ensemble.Grid;
import org.separatrix.ensemble.GridAxis;
import org.separatrix.ensemble.Job;
import org.separatrix.ensemble.JobFormat;
import org.separatrix.ensemble.Span;
import org.separatrix.language.ModelParser;
import org.separatrix.language.Remarks;
import org.separatrix.language.Renaming;
import org.separatrix.reader.text.internal.TextWriter;

/**
 * No copy of a model loses a part unseen. Fields are found by reflection: a new one fails these tests until the specimen
 * has it, and each copy either keeps it or names it here as lost on purpose.
 */
class ModelCopiesIT {
    /** The fields that follow from the others. */
    private static final Set<String> DERIVED = Set.of("expansion", "rates");

    private static final Model FLOW = ModelParser.parse("pond.model", """
                    title A pond
                    source A notebook
                    x' = ρ*(y - x) - loss
                    y' = ρ*(x - y) + loss
                    a' = ρ
                    loss = ρ*x*y "what moves"
                    state x = ρ in 0..9 "here", y = 1, a = 0 angle
                    param ρ = 1 in 0..4 "exchange"
                    where x <= 8*ρ
                    vary ρ
                    show loss
                    set slow: ρ = 1/3, x = 2*ρ
                    """).toBuilder()
            .note("a note")
            .build()
            .with(Map.of("ρ", Rational.of(2)));

    private static final Model MAP = FLOW.toBuilder().asMap().build();

    /** Each field of a model, and each of all its quantities together, in a form that can be compared. */
    private static Map<String, Object> fields(Model model) {
        Map<String, Object> fields = new TreeMap<>();
        for (Field field : declared(Model.class)) {
            fields.put(field.getName(), String.valueOf(read(field, model)));
        }
        List<Quantity> quantities = new ArrayList<>(Renaming.quantities(model));
        quantities.sort(Comparator.comparing(Quantity::name));
        for (Field field : declared(Quantity.class)) {
            fields.put(
                    "quantity." + field.getName(),
                    quantities.stream()
                            .map(quantity -> String.valueOf(read(field, quantity)))
                            .distinct()
                            .toList());
        }
        return fields;
    }

    private static List<Field> declared(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && !DERIVED.contains(field.getName()))
                .toList();
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException closed) {
            throw new AssertionError(closed);
        }
    }

    private static List<String> differences(Model one, Model other) {
        Map<String, Object> others = fields(other);
        return fields(one).entrySet().stream()
                .filter(field -> !field.getValue().equals(others.get(field.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Job job(Model model) {
        Grid grid = new Grid(List.of(new GridAxis("y", Range.of(0, 1), 2, false)));
        return Job.of(model, Collections.nCopies(3, Rational.ONE), grid, new Span(0, 1, 1e-6, 1e-9), "auto", true);
    }

    @Test
    void theSpecimenUsesEveryField() {
        Model bare = Model.builder("bare").state(Quantity.of("z", Rational.ONE)).build();

        assertThat(differences(MAP, bare)).containsExactlyElementsOf(fields(MAP).keySet());
    }

    @Test
    void theTransformingCopyKeepsAllAndReachesEveryName() {
        Model renamed = MAP.toBuilder(Map.of("ρ", "ξ", "x", "χ", "loss", "λ"), UnaryOperator.identity())
                .build();
        Model back = renamed.toBuilder(Map.of("ξ", "ρ", "χ", "x", "λ", "loss"), UnaryOperator.identity())
                .build();

        assertThat(fields(renamed).values().toString())
                .doesNotContain("ρ", "loss")
                .doesNotContainPattern("\\bx\\b");
        assertThat(differences(MAP, back)).isEmpty();
        assertThat(differences(MAP, MAP.toBuilder().build())).isEmpty();
        assertThat(differences(MAP, Settings.set(MAP, Map.of()))).isEmpty();
    }

    @Test
    void renamingChangesNamesAlone() {
        Model renamed = new Renaming(FLOW, name -> !name.equals("ρ"), UnaryOperator.identity(), 9).model();

        assertThat(differences(
                        FLOW,
                        renamed.toBuilder(Map.of("rho", "ρ"), UnaryOperator.identity())
                                .build()))
                .isEmpty();
    }

    @Test
    void aLevelSetChangesOneStateIntoADefinitionAndAWall() {
        assertThat(differences(FLOW, Conservation.of(FLOW).reduced()))
                .containsExactly("definitions", "quantity.formula", "states", "walls");
    }

    @Test
    void aModelFileLosesOnlyWhatBelongsToOneRun() {
        assertThat(differences(FLOW, ModelParser.parse("pond.model", new TextWriter().write(FLOW))))
                .containsExactly("fixed", "notes");
    }

    @Test
    void remarksRestoreWhatOtherFormatsLack() {
        Model.Builder bare = Model.builder(FLOW.id());
        FLOW.states()
                .forEach(state -> bare.state(Quantity.of(state.name(), state.formula())
                        .withStart(state.start().orElseThrow())));
        FLOW.parameters().forEach(parameter -> bare.parameter(Quantity.of(parameter.name(), parameter.formula())));
        FLOW.definitions().forEach(definition -> bare.definition(Quantity.of(definition.name(), definition.formula())));

        assertThat(differences(FLOW, Remarks.apply(bare.build(), String.join("\n", Remarks.of(FLOW)))))
                .containsExactly("fixed", "notes");
    }

    @Test
    void aJobLosesOnlyWhatDecidesNoRow() {
        Model sent = JobFormat.read(JobFormat.write(job(FLOW))).model();

        assertThat(sent.rates()).isEqualTo(FLOW.rates());
        assertThat(sent.values(Set.of())).isEqualTo(FLOW.values(Set.of()));
        assertThat(sent.states()).map(Quantity::isPopulation).containsExactly(true, true, false);
        // Definitions are written out, starts travel beside the model, and an angle is integrated as a signed state.
        assertThat(differences(FLOW, sent))
                .containsExactlyInAnyOrder(
                        "id",
                        "title",
                        "source",
                        "notes",
                        "vary",
                        "outputs",
                        "fixed",
                        "parameterSets",
                        "walls",
                        "definitions",
                        "quantity.name",
                        "quantity.formula",
                        "quantity.label",
                        "quantity.range",
                        "quantity.start",
                        "quantity.kind");
    }

    @Test
    void whatCannotHoldAMapRefusesIt() {
        for (Runnable copy :
                List.<Runnable>of(() -> job(MAP), () -> new TextWriter().write(MAP), () -> Conservation.of(MAP))) {
            assertThatThrownBy(copy::run).isInstanceOf(InputException.class).hasMessageContaining("it is a map");
        }
    }
}
