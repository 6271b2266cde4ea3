package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A polynomial system on its way to triangular form. An equation is held as its factors, one of which is zero. */
final class PartialCell {
    final List<List<MultivariatePolynomial<BigInteger>>> equations = new ArrayList<>();
    final Set<MultivariatePolynomial<BigInteger>> nonzero = new LinkedHashSet<>();
    final List<Cell.Step> steps = new ArrayList<>();

    /** The variable that is being eliminated, or -1. */
    int variable = -1;

    /** Whether a condition was found to be impossible. */
    boolean empty;

    PartialCell copy() {
        PartialCell copy = new PartialCell();
        copy.equations.addAll(equations);
        copy.nonzero.addAll(nonzero);
        copy.steps.addAll(steps);
        copy.variable = variable;
        return copy;
    }

    /** Drops factors that are not zero and equations that others imply; false if no solution is left. */
    boolean tidy() {
        Set<MultivariatePolynomial<BigInteger>> single = new LinkedHashSet<>();
        Set<List<MultivariatePolynomial<BigInteger>>> products = new LinkedHashSet<>();
        for (var factors : equations) {
            var left = new ArrayList<>(factors);
            left.removeAll(nonzero);
            empty |= left.isEmpty();
            if (left.size() == 1) {
                single.add(left.get(0));
            } else {
                products.add(left);
            }
        }
        equations.clear();
        for (var equation : single) {
            equations.add(List.of(equation));
        }
        for (var factors : products) {
            if (Collections.disjoint(single, factors)) {
                equations.add(factors);
            }
        }
        return !empty;
    }

    /** The number of equations in which a variable appears. */
    int occurrences(int unknown) {
        int count = 0;
        for (var factors : equations) {
            count += Polynomials.degree(factors, unknown) > 0 ? 1 : 0;
        }
        return count;
    }
}
