package org.separatrix.reader.xpp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Rational;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.WriterContract;

class XppWriterTest extends WriterContract {
    @Override
    protected ModelWriter plugin() {
        return new XppWriter();
    }

    @Override
    protected ModelReader reader() {
        return new XppReader();
    }

    @Test
    void cutsAFormulaThatIsTooLongForALine() {
        String sum =
                IntStream.rangeClosed(1, 500).mapToObj(i -> "x/(x + " + i + ")").collect(Collectors.joining(" - "));
        Model model = ModelParser.parse("long.model", "x' = " + sum);
        assertThat(plugin().write(model).lines()).allMatch(line -> line.length() < 1024);
        assertThat(Evaluation.of(roundTrip(model).rates().get(0), Map.of("x", 2.0)))
                .isEqualTo(Evaluation.of(model.rates().get(0), Map.of("x", 2.0)));
    }

    @Test
    void definesEachQuantityBeforeItIsUsed() {
        assertThat(roundTrip(ModelParser.parse("m.model", "x' = a; a = b*x; b = x + 1"))
                        .notes())
                .isEmpty();
    }

    @Test
    void anEditedNumberWinsOverTheExactValueInTheComments() {
        String text = plugin().write(ModelParser.parse("m.model", "x' = a + b; param a = 1/3, b = 1/7"));
        Model edited = reader().read(
                        "m.ode", text.replaceFirst("par a=.*", "par a=0.5").getBytes(UTF_8));
        assertThat(edited.values(Set.of())).isEqualTo(Map.of("a", Rational.of(1, 2), "b", Rational.of(1, 7)));
    }
}
