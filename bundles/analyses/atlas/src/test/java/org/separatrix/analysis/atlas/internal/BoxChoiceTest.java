package org.separatrix.analysis.atlas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Range;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.language.ModelParser;

class BoxChoiceTest {
    private static final Model MODEL = ModelParser.parse(
            "test.model", "x' = a - b*x - c\nparam a = 3\nparam b = 1 in 0..2\nparam c = 1 in 0.1..4\nvary c, b");

    private final List<String> warnings = new ArrayList<>();

    private ParameterBox choose(Map<String, Range> given, String... logarithmic) {
        return BoxChoice.choose(MODEL, given, List.of(logarithmic), warnings::add);
    }

    @Test
    void oneOfTheUsualParametersKeepsItsAxis() {
        ParameterBox box = choose(Map.of("b", Range.of(1, 5)), "c");
        assertEquals(new ParameterBox.Side("c", Range.of(0.1, 4), true), box.first());
        assertEquals(new ParameterBox.Side("b", Range.of(1, 5), false), box.second());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aMissingRangeIsChosenAndSaid() {
        ParameterBox box = BoxChoice.choose(
                ModelParser.parse("test.model", "x' = a - b*x\nparam a = 3, b = -2"),
                Map.of(),
                List.of(),
                warnings::add);
        assertEquals(ParameterBox.of("a", Range.of(0.3, 6), "b", Range.of(-4, -0.2)), box);
        assertEquals(2, warnings.size());
    }

    @Test
    void badChoicesAreRefusedByName() {
        assertRefused("--vary x", () -> choose(Map.of("x", Range.of(0, 1))));
        assertRefused("--log a", () -> choose(Map.of(), "a"));
        assertRefused("above zero", () -> choose(Map.of(), "b"));
        assertRefused("too narrow", () -> choose(Map.of("b", Range.of(1, 1.00000001))));
        assertRefused("names 3", () -> choose(Map.of("a", Range.of(0, 1), "b", Range.of(0, 1), "c", Range.of(0, 1))));
    }

    private static void assertRefused(String words, Runnable choice) {
        String message = assertThrows(InputException.class, choice::run).reason();
        assertTrue(message.contains(words), message);
    }
}
