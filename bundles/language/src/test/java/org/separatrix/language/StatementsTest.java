package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;

class StatementsTest {
    private static final List<String> LINES = List.of(
            "x' = r*x*(1 - x/K) - eaten",
            "dy/dt = eaten - y",
            "eaten = f(x)*y \"intake\"",
            "f(u) = u/(1 + u)",
            "param r = 1/2 in 0..2, K = 4*r",
            "state x = K/2 in 0..10 \"prey\"",
            "y(0) = 1",
            "where x + y <= 20",
            "vary r",
            "show eaten",
            "set dry: r = 0.1, x = 1");

    private static Model parse(String text) {
        return ModelParser.parse("m", text.replace('¶', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = 1 -¶ 2*x",
                "x' = 1¶ - 2*x",
                "x' = (1¶¶# note¶- 2*x)",
                "x' =¶1 - 2*x",
                "x' = 1 - 2 \\¶x",
                "x' = 1 - 2*x.",
                "d x/d t = 1 - 2x;"
            })
    void aFormulaMayRunOnOverLines(String text) {
        assertThat(parse(text).rates()).map(Expr::toString).containsExactly("1 - 2*x");
    }

    @Test
    void keywordsAreNotReserved() {
        Model model = parse("state' = title + where + set¶title = 1¶where = 2¶set = 3");

        assertThat(model.stateNames()).containsExactly("state");
        assertThat(model.values(Set.of())).containsOnlyKeys("title", "where", "set");
    }

    @Test
    void aChainOfInequalitiesIsAWallForEach() {
        assertThat(parse("x' = -x¶where 1 <= x <= 3, 5 >= x").walls())
                .map(slack -> Evaluation.of(slack, Map.of("x", 2.5)))
                .containsExactly(1.5, 0.5, 2.5);
    }

    @Test
    void freeTextKeepsAddressesAndNumbersButNotComments() {
        Model model = parse("x' = 1¶title Pond #2 # mine¶source a.org/p#top¶source: Second");

        assertThat(model.title()).isEqualTo("Pond #2");
        assertThat(model.source()).isEqualTo("a.org/p#top; Second");
    }

    @Test
    void theOrderOfLinesDoesNotMatter() {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(LINES);
        for (int i = 0; i < 20; i++) {
            Collections.shuffle(lines, random);
            Model model = parse(String.join("\n", lines));

            assertThat(model.rates().get(model.stateNames().indexOf("y"))).hasToString("x*y/(1 + x) - y");
            assertThat(model.values(Set.of())).isEqualTo(Map.of("r", Rational.of(1, 2), "K", Rational.of(2)));
            assertThat(Declarations.choices(model))
                    .containsExactly("where x + y <= 20", "vary r", "show eaten", "set dry: r = 0.1, x = 1");
        }
    }

    @Test
    void aSlipOfTheFingerGivesAModelOrAFaultWithItsLine() {
        Random random = new Random(1);
        String slips = "'\"=,;:.()[^/-*#\\ \n0et<²";
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder(String.join("\n", LINES));
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(slips.charAt(random.nextInt(slips.length()))));
            try {
                assertThat(parse("format 1\n" + text).states()).isNotEmpty();
            } catch (InputException fault) {
                assertThat(fault.line()).as("%s in%n%s", fault, text).isPositive();
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 499);
    }
}
