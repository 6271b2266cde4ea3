package org.separatrix.algebra.exact;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The equations of the closure of a cell: those of its steps, saturated by the polynomials that are not zero in it. */
final class ZariskiClosure {
    private ZariskiClosure() {}

    /** Equations that define the closure together with the relations among the constants. */
    static List<MultivariatePolynomial<BigInteger>> of(Cell cell, List<MultivariatePolynomial<BigInteger>> relations) {
        List<MultivariatePolynomial<BigInteger>> equations = new ArrayList<>();
        Set<MultivariatePolynomial<BigInteger>> excluded = new LinkedHashSet<>();
        for (Cell.Step step : cell.steps()) {
            equations.add(step.equation());
            excluded.addAll(Polynomials.factors(step.initial()));
            if (step.degree() > 1) {
                excluded.addAll(step.conditions());
            }
        }
        if (excluded.isEmpty() || (equations.size() < 2 && relations.isEmpty())) {
            return equations;
        }
        equations.addAll(relations);
        for (var polynomial : excluded) {
            equations = saturated(equations, polynomial);
        }
        equations.removeAll(relations);
        return equations;
    }

    /** I : g^∞ is the part without w of a Gröbner basis of I and 1 - w g, in an order that eliminates w. */
    private static List<MultivariatePolynomial<BigInteger>> saturated(
            List<MultivariatePolynomial<BigInteger>> ideal, MultivariatePolynomial<BigInteger> excluded) {
        int w = excluded.nVariables;
        Comparator<DegreeVector> order = new MonomialOrder.EliminationOrder(MonomialOrder.GREVLEX, w);
        List<MultivariatePolynomial<BigInteger>> generators = new ArrayList<>();
        for (var equation : ideal) {
            generators.add(equation.joinNewVariable().setOrdering(order));
        }
        var wide = excluded.joinNewVariable().setOrdering(order);
        generators.add(wide.createMonomial(w, 1).multiply(wide).decrement());
        List<MultivariatePolynomial<BigInteger>> kept = new ArrayList<>();
        List<MultivariatePolynomial<BigInteger>> basis = GroebnerBases.BuchbergerGB(generators, order);
        for (var member : basis) {
            if (member.degree(w) == 0) {
                kept.add(Polynomials.normalised(
                        member.setOrdering(excluded.ordering).dropVariable(w)));
            }
        }
        return kept;
    }
}
