package org.separatrix.reader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.WriterContract;

class TextWriterTest extends WriterContract {
    @Override
    protected ModelWriter plugin() {
        return new TextWriter();
    }

    @Override
    protected ModelReader reader() {
        return new TextReader();
    }

    @Test
    void writesATidyFileAsItWas() {
        String text = """
                format 1
                title "Model #1 # of two"
                source Lotka (1925)

                uptake = α*x/(1 + x) "a \\"meal\\""
                x' = -uptake + K
                v' = x - v

                state x = K/2 in 0..10 "prey"
                state v signed

                param α = 0.25 in 0..1/3 "rate"
                param K = 6/7
                vary α
                set "dry year": α = 2e-9, x = 3
                """;
        assertThat(plugin().write(ModelParser.parse("m.model", text))).isEqualTo(text);
    }

    @Test
    void leavesOpenTheKindsThatWereOpen() {
        String text = """
                format 2

                x' = y
                y' = -x
                z' = x

                state x
                state y
                state z population
                """;
        assertThat(plugin().write(ModelParser.parse("m.model", text))).isEqualTo(text);
    }
}
