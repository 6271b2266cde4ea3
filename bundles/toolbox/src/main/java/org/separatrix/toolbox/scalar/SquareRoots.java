package org.separatrix.toolbox.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.separatrix.api.local.Sign;

/** The square roots adjoined so far. A new one is adjoined only when the field does not hold it already. */
final class SquareRoots {
    /** Each root doubles the length of every number; past this many, floating point takes over. */
    private static final int MOST_LEVELS = 5;

    private final List<Surd> generators = new ArrayList<>();

    /** The principal root of a real scalar. A formula in symbols takes the branch that holds at their values. */
    Scalar of(Scalar x) {
        if (x.isZero() || x.sign() == Sign.ZERO) {
            return Scalar.zero();
        }
        if (x.sign() == Sign.NEGATIVE) {
            return Scalar.complex(Scalar.zero(), of(x.negate()));
        }
        if (!x.isExact()) {
            return x.ball().root();
        }
        Scalar root = within(x, generators.size()).orElseGet(() -> adjoin(x));
        return root.sign() == Sign.NEGATIVE ? root.negate() : root;
    }

    private Scalar adjoin(Scalar x) {
        if (generators.size() == MOST_LEVELS) {
            if (x.isSymbolic()) {
                throw new NoFormulaException("it needs more than " + MOST_LEVELS + " different square roots");
            }
            return x.ball().root();
        }
        Scalar outside = squarePart(x);
        Surd generator = Surd.generator(x.over(outside.pow(2)), Scalar.FIRST_SURD + generators.size());
        generators.add(generator);
        return outside.times(generator);
    }

    private static Scalar squarePart(Scalar x) {
        if (x instanceof Fraction fraction) {
            return Scalar.of(Fraction.squarePart(fraction.number()));
        }
        return x instanceof RationalFunction function ? function.squarePart() : Scalar.one();
    }

    /** A root of either sign among the first so many levels: (s + t√d)² = a + b√d gives 2s² = a ± √(a² - b²d). */
    private Optional<Scalar> within(Scalar x, int levels) {
        if (x.isZero()) {
            return Optional.of(x);
        }
        if (levels == 0) {
            Scalar root = squarePart(x);
            return root.pow(2).minus(x).isZero() ? Optional.of(root) : Optional.empty();
        }
        Surd top = generators.get(levels - 1);
        Scalar a = top.plainPart(x);
        Scalar b = top.rootPart(x);
        if (b.isZero()) {
            return within(a, levels - 1)
                    .or(() -> within(a.over(top.radicand()), levels - 1).map(top::times));
        }
        return within(((Surd) x).fieldNorm(), levels - 1)
                .flatMap(n -> within(a.plus(n).over(2), levels - 1)
                        .or(() -> within(a.minus(n).over(2), levels - 1)))
                .filter(s -> !s.isZero())
                .map(s -> top.with(s, b.over(s.times(2))));
    }
}
