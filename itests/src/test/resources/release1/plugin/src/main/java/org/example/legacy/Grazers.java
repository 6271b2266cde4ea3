package org.example.legacy;

import static org.separatrix.api.model.Expr.symbol;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.model.CodeFunction;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelProvider;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;

/**
 * A model with a term that no formula gives. Nothing can be proved about code, so prefer a model file, like
 * {@code pond.model}, where one will do; this class can then be deleted.
 */
@Component(service = ModelProvider.class)
public final class Grazers implements ModelProvider {
    @Override
    public String id() {
        return "pond-depletion";
    }

    @Override
    public Model model() {
        Expr x = symbol("x");
        Expr y = symbol("y");
        Expr grazing = new Depletion().of(x, symbol("a"), symbol("h")).times(y);
        Expr growth = x.times(Rational.ONE.minus(x.over(symbol("K"))));
        Expr gain = Rational.decimal(0.5).times(grazing);
        return Model.builder(id())
                .title("Algae and grazers that deplete their patch")
                .state(state("x", growth.minus(grazing), "algae"))
                .state(state("y", gain.minus(symbol("m").times(y)), "grazers"))
                .parameter(Quantity.of("K", Rational.of(4)).withRange(Range.of(0.5, 8)))
                .parameter(Quantity.of("m", Rational.decimal(0.2)).withRange(Range.of(0.05, 0.45)))
                .parameter(Quantity.of("a", Rational.ONE))
                .parameter(Quantity.of("h", Rational.ONE))
                .vary(List.of("K", "m"))
                .build();
    }

    private static Quantity state(String name, Expr rate, String label) {
        return Quantity.of(name, rate).withLabel(label).withStart(Rational.ONE).withRange(Range.of(0, 6));
    }

    /**
     * The amount n eaten out of x, which solves n = x (1 - exp(a (h n - 1))). The host calls this with numbers, and
     * with Hipparchus's derivative structures, so the derivatives come from the same lines.
     */
    record Depletion() implements CodeFunction {
        /** Near the root each step of Newton's method doubles the correct digits. */
        private static final int STEPS = 12;

        @Override
        public String name() {
            return "eaten";
        }

        @Override
        public <T extends CalculusFieldElement<T>> T value(List<T> arguments) {
            T x = arguments.get(0);
            T a = arguments.get(1);
            T h = arguments.get(2);
            // The start lies above the root, from where the steps fall towards it.
            T n = x.multiply(h).getReal() < 1 ? x : h.reciprocal();
            for (int step = 0; step < STEPS; step++) {
                T spared = x.multiply(a.multiply(h.multiply(n).subtract(1)).exp());
                n = n.subtract(n.subtract(x).add(spared).divide(spared.multiply(a).multiply(h).add(1)));
            }
            return n;
        }
    }
}
