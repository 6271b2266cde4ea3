package org.separatrix.dynamics.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;
import org.separatrix.api.model.Model;
import org.separatrix.language.ModelParser;

/** Models for the tests, with a semicolon for each line end. */
final class Examples {
    private Examples() {}

    static Model model(String text) {
        return ModelParser.parse("example", text.replace(';', '\n'));
    }

    static Inventory inventory(String text) {
        return Inventory.locate(Conservation.of(model(text)), Monitor.NONE);
    }

    static List<Sign> realSigns(EquilibriumPoint point) {
        return point.eigenvalues().stream().map(Eigenvalue::realSign).toList();
    }

    static void assertAt(EquilibriumPoint point, double... state) {
        assertThat(point.state()).containsExactly(state, within(1e-12));
    }

    /** A community in which each species has a growth rate p0, p1, … and a saturating effect on the next. */
    static String community(int species, Random random) {
        StringJoiner text = new StringJoiner(";");
        for (int i = 0; i < species; i++) {
            String next = "x" + (i + 1) % species;
            text.add("x%d' = x%d*(p%d - %d/17*x%d + %d/7*%s/(1 + %d*%s))"
                    .formatted(
                            i,
                            i,
                            i,
                            1 + random.nextInt(30),
                            i,
                            random.nextInt(40) - 25,
                            next,
                            random.nextInt(3),
                            next));
            text.add("param p%d = %d/11".formatted(i, 2 * random.nextInt(20) - 9));
        }
        return text.toString();
    }
}
