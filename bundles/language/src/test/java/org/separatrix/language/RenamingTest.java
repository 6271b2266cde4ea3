package org.separatrix.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;

class RenamingTest {
    private static Renaming forOldFormat(Model model) {
        return new Renaming(model, name -> name.matches("[A-Za-z]\\w*"), name -> name.toLowerCase(Locale.ROOT), 6);
    }

    @Test
    void keepsAllowedNamesAndKeepsTheOthersApart() {
        Renaming renaming = forOldFormat(
                ModelParser.parse("m", "N' = α*N - alpha*n*capacity; n' = -n; param α = 1, alpha = 2, capacity = 3"));

        assertThat(renaming.model().rates()).map(Expr::toString).containsExactly("alph_2*N - alpha*n_2*capaci", "-n_2");
        assertThat(renaming.changes())
                .containsExactly(
                        "n is called n_2 here.", "α is called alph_2 here.", "capacity is called capaci here.");
        assertThat(renaming.fresh("N")).isEqualTo("N_3");
    }

    @ParameterizedTest
    @CsvSource({"Räuber, Rauber", "2x, n2x", "x.y, x_y", "β₁, beta1"})
    void spellsANameInAscii(String name, String ascii) {
        assertThat(Renaming.ascii(name)).isEqualTo(ascii);
    }

    @Test
    void aMapIsNotWrittenAsDifferentialEquations() {
        Model map = ModelParser.parse("m", "x' = x/2").toBuilder().asMap().build();

        assertThatThrownBy(() -> forOldFormat(map))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it is a map");
    }
}
