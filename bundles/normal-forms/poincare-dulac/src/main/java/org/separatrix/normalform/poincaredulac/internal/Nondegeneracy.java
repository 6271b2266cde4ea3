package org.separatrix.normalform.poincaredulac.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.separatrix.api.report.Block;
import org.separatrix.toolbox.scalar.FieldTower;
import org.separatrix.toolbox.scalar.Scalar;
import org.separatrix.toolbox.series.Monomial;
import org.separatrix.toolbox.series.Series;

/**
 * What must not be zero for a point to be the simplest of its kind, read off its normal form.
 *
 * @param kind the kind of point, such as "saddle-node"; empty if there is no such condition
 * @param values the coefficients that must not be zero
 */
record Nondegeneracy(String kind, List<Scalar> values) {
    private static final Nondegeneracy NONE = new Nondegeneracy("", List.of());

    static Nondegeneracy of(TriangularBasis basis, List<Series> form) {
        List<Scalar> lambda = basis.eigenvalues();
        List<Integer> critical = IntStream.range(0, lambda.size())
                .filter(i -> lambda.get(i).real().vanishes())
                .boxed()
                .toList();
        int order = form.get(0).order();
        if (critical.isEmpty() || critical.size() > 2 || order < 2) {
            return NONE;
        }
        int first = critical.get(0);
        int last = critical.get(critical.size() - 1);
        Monomial one = Monomial.one(lambda.size());
        if (first == last) {
            return new Nondegeneracy("saddle-node", List.of(form.get(first).get(one.raised(first, 2))));
        }
        if (!lambda.get(first).mayBeZero()) {
            Scalar cubic = form.get(first).get(one.raised(first, 2).raised(last, 1));
            return order < 3 ? NONE : new Nondegeneracy("Hopf point", List.of(cubic.real()));
        }
        int head = basis.j().get(first, last).isZero() ? last : first;
        int tail = first + last - head;
        if (basis.j().get(head, tail).isZero()) {
            return NONE;
        }
        Monomial square = one.raised(head, 2);
        Scalar b = form.get(head)
                .get(square)
                .times(2)
                .plus(form.get(tail).get(one.raised(head, 1).raised(tail, 1)));
        return new Nondegeneracy("Bogdanov-Takens point", List.of(form.get(tail).get(square), b));
    }

    /** The condition in words; nothing if there is none. */
    List<Block> blocks(FieldTower tower) {
        if (values.isEmpty()) {
            return List.of();
        }
        if (values.stream().anyMatch(Scalar::mayBeZero)) {
            String zero = values.stream().anyMatch(Scalar::vanishes) ? "zero" : "within its error of zero";
            return List.of(Block.paragraph(
                    "The point is no nondegenerate " + kind + ": a deciding coefficient is " + zero + "."));
        }
        boolean symbolic = values.stream().anyMatch(Scalar::isSymbolic);
        List<Object> parts = new ArrayList<>(List.of("The " + kind + " is nondegenerate"));
        for (Scalar value : values) {
            parts.addAll(
                    List.of(parts.size() > 1 ? " and " : symbolic ? " if " : ", since ", tower.spell(value), " ≠ 0"));
        }
        parts.add(".");
        return List.of(Block.paragraph(parts.toArray()));
    }
}
