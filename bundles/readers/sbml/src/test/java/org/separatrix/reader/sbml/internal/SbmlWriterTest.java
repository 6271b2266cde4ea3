package org.separatrix.reader.sbml.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.language.ModelParser;
import org.separatrix.testkit.WriterContract;

class SbmlWriterTest extends WriterContract {
    @Override
    protected ModelWriter plugin() {
        return new SbmlWriter();
    }

    @Override
    protected ModelReader reader() {
        return new SbmlReader();
    }

    @Test
    void namesAFunctionThatSbmlLacks() {
        assertThatThrownBy(() -> plugin().write(ModelParser.parse("m.model", "x' = erf(x)")))
                .hasMessage("SBML has no function erf");
    }

    @Test
    void writesAFactorialAsItWasRead() {
        assertThat(ContentMarkup.of(Operators.factorial(Expr.symbol("n"))))
                .isEqualTo("<apply><factorial/><ci>n</ci></apply>");
    }
}
