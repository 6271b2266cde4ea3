package org.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Trait;

/** A model says what its states mean, and can be analysed with no option at all. */
public abstract class ModelContract extends PluginContract {
    /** Short, since the model's own scale of time is not known. */
    private static final double BRIEF = 1e-3;

    @Override
    protected abstract ModelProvider plugin();

    @Test
    void isKnownByItsId() {
        assertEquals(plugin().id(), plugin().model().id());
    }

    @Test
    void saysWhatItsStatesMean() {
        for (Quantity state : plugin().model().states()) {
            assertFalse(state.label().isBlank(), "readings need a label for " + state.name());
        }
    }

    @Test
    void givesRangesForWhatItVaries() {
        Model model = plugin().model();
        List<String> ranged = model.parameters().stream()
                .filter(parameter -> parameter.range().isPresent())
                .map(Quantity::name)
                .toList();
        model.vary().forEach(name -> assertTrue(ranged.contains(name), name + " is no parameter with a range"));
    }

    @Test
    void startsWithinItsRanges() {
        Model model = plugin().model();
        Map<String, ?> run = simulate(model);
        Map<?, ?> parameters = assertInstanceOf(Map.class, run.get("parameters"));
        Map<?, ?> series = assertInstanceOf(Map.class, run.get("series"));
        model.parameters().forEach(parameter -> isInRange(parameter, parameters.get(parameter.name())));
        for (Quantity state : model.states()) {
            isInRange(
                    state,
                    assertInstanceOf(List.class, series.get(state.name())).get(0));
        }
    }

    @Test
    void canBeSimulated() {
        assertEquals("time", simulate(plugin().model()).get("ended"));
    }

    @Test
    void holdsNoState() {
        ModelProvider provider = plugin();
        Checks.holdsNoState(() -> Checks.comparable(simulate(provider.model()).get("final")));
    }

    private static Map<String, ?> simulate(Model model) {
        assumeTrue(Trait.ORDINARY.containsAll(model.traits()), "only ordinary differential equations can be simulated");
        return TestHost.get()
                .run("simulate", model, Map.of("until", BRIEF, "samples", 2))
                .data();
    }

    private static void isInRange(Quantity quantity, @Nullable Object given) {
        double value = assertInstanceOf(Number.class, given, quantity.name()).doubleValue();
        quantity.range()
                .ifPresent(range -> assertTrue(
                        range.min() <= value && value <= range.max(), quantity + " = " + value + " is out of range"));
    }
}
