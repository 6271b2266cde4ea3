package org.separatrix.dynamics.equilibria.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.PolynomialRing;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/**
 * Groups the terms of a long sum as a person would: βσ − (μ + σ)(μ + γ + d). The sum is cut in two, by a symbol, by
 * sign, or by what a short sum divides; both parts are factored, and their factors grouped in turn. Of the cuts whose
 * factors are shortest, the best is kept.
 */
final class Collecting {
    private static final int FEWEST_TERMS = 4;

    /** Nobody reads a longer sum, however it is grouped. */
    private static final int MOST_TERMS = 600;

    /** Up to this many terms two cuts are followed to the end, and beyond it one. */
    private static final int FEW_TERMS = 40;

    /** A total rate of loss, such as μ + γ + d, has no more terms than this. */
    private static final int LONGEST_DIVISOR = 5;

    /** The same denominator comes back in every coordinate and condition, so the last results are kept. */
    private static final int REMEMBERED = 256;

    private static final Map<Expr, Expr> RECENT = Collections.synchronizedMap(new HashMap<>());

    private final PolynomialRing ring;
    private final Map<Expr, Expr> grouped = new HashMap<>();
    private final Map<MultivariatePolynomial<BigInteger>, Expr> factored = new HashMap<>();

    private Collecting(Expr sum) {
        ring = PolynomialRing.alphabetical(sum);
    }

    /** The formula with each sum that is multiplied out grouped, where that is shorter. */
    static Expr throughout(Expr formula) {
        if (!isLong(formula)) {
            return formula.map(Collecting::throughout);
        }
        Expr known = RECENT.get(formula);
        if (known == null) {
            known = new Collecting(formula).group(formula);
            if (RECENT.size() > REMEMBERED) {
                RECENT.clear();
            }
            RECENT.put(formula, known);
        }
        return known;
    }

    private static boolean isLong(Expr formula) {
        int count = formula.operands().size();
        return formula instanceof Expr.Sum
                && count >= FEWEST_TERMS
                && count <= MOST_TERMS
                && formula.operands().stream()
                        .flatMap(term -> RootFormulas.factors(term).stream())
                        .allMatch(Collecting::isPlain);
    }

    private static boolean isPlain(Expr factor) {
        return factor instanceof Expr.Power power && power.exponent() instanceof Rational exponent
                ? exponent.signum() > 0 && (!exponent.isInteger() || isPlain(power.base()))
                : !(factor instanceof Expr.Sum || factor instanceof Expr.Product);
    }

    private Expr group(Expr formula) {
        if (!isLong(formula)) {
            return formula instanceof Expr.Product
                            || (formula instanceof Expr.Power power && power.exponent() instanceof Rational)
                    ? formula.map(this::group)
                    : formula;
        }
        Expr best = grouped.get(formula);
        if (best == null) {
            best = formula;
            var fraction = ring.fraction(formula);
            List<List<Expr>> cuts = fraction.denominator().isOne() ? cuts(fraction.numerator()) : List.of();
            for (List<Expr> cut :
                    cuts.subList(0, Math.min(cuts.size(), formula.operands().size() > FEW_TERMS ? 1 : 2))) {
                best = RootFormulas.shorter(best, joined(group(cut.get(0)), group(cut.get(1))));
            }
            grouped.put(formula, best);
        }
        return best;
    }

    /** The sum, with what is added before what is taken away. */
    private static Expr joined(Expr a, Expr b) {
        Expr sum = a.plus(b);
        List<Expr> terms = new ArrayList<>(sum instanceof Expr.Sum ? sum.operands() : List.of(sum));
        terms.sort(Comparator.comparing(
                term -> RootFormulas.factors(term).get(0) instanceof Rational number && number.signum() < 0));
        return Expr.sum(terms);
    }

    /** Ways to cut a polynomial in two, with both parts factored; the shortest first. */
    private List<List<Expr>> cuts(MultivariatePolynomial<BigInteger> whole) {
        Map<MultivariatePolynomial<BigInteger>, List<Expr>> cuts = new LinkedHashMap<>();
        add(whole, part(whole, term -> term.coefficient.signum() > 0), cuts);
        for (int i = 0; i < whole.nVariables; i++) {
            int variable = i;
            add(whole, part(whole, term -> term.exponents[variable] > 0), cuts);
        }
        Set<Expr> divisors = new LinkedHashSet<>();
        for (List<Expr> cut : cuts.values()) {
            cut.forEach(part -> divisors.addAll(RootFormulas.factors(part)));
        }
        for (Expr divisor : divisors) {
            if (divisor instanceof Expr.Sum && divisor.operands().size() <= LONGEST_DIVISOR) {
                add(whole, multiples(whole, ring.numerator(divisor)), cuts);
            }
        }
        List<List<Expr>> sorted = new ArrayList<>(cuts.values());
        sorted.sort(Comparator.comparingInt(cut -> size(cut.get(0)) + size(cut.get(1))));
        return sorted;
    }

    private void add(
            MultivariatePolynomial<BigInteger> whole,
            MultivariatePolynomial<BigInteger> part,
            Map<MultivariatePolynomial<BigInteger>, List<Expr>> cuts) {
        Budget.check();
        var rest = whole.clone().subtract(part);
        if (part.size() > 0
                && rest.size() > 0
                && Math.max(part.size(), rest.size()) < whole.size()
                && !cuts.containsKey(rest)) {
            cuts.put(
                    part,
                    List.of(
                            factored.computeIfAbsent(rest, ring::factored),
                            factored.computeIfAbsent(part, ring::factored)));
        }
    }

    private static MultivariatePolynomial<BigInteger> part(
            MultivariatePolynomial<BigInteger> whole, Predicate<Monomial<BigInteger>> wanted) {
        return whole.create(whole.collection().stream().filter(wanted).toList());
    }

    /** The largest multiple of a divisor that can be taken from a polynomial without giving it a new term. */
    private static MultivariatePolynomial<BigInteger> multiples(
            MultivariatePolynomial<BigInteger> whole, MultivariatePolynomial<BigInteger> divisor) {
        Map<List<Integer>, BigInteger> left = new HashMap<>();
        whole.forEach(term -> left.put(key(term), term.coefficient));
        var taken = whole.createZero();
        for (Monomial<BigInteger> term : whole) {
            var quotient = term.dvDivideOrNull(divisor.lt());
            if (quotient != null) {
                int sign = term.coefficient.signum() * divisor.lc().signum();
                var multiple = divisor.clone().multiply(new Monomial<>(quotient, BigInteger.valueOf(sign)));
                BigInteger times = multiple.collection().stream()
                        .map(part ->
                                left.getOrDefault(key(part), BigInteger.ZERO).divide(part.coefficient))
                        .reduce(term.coefficient.abs(), BigInteger::min)
                        .max(BigInteger.ZERO);
                multiple.multiply(times).forEach(part -> left.merge(key(part), part.coefficient, BigInteger::subtract));
                taken.add(multiple);
            }
        }
        return taken;
    }

    private static List<Integer> key(Monomial<BigInteger> term) {
        return Arrays.stream(term.exponents).boxed().toList();
    }

    /** The number of symbols and numbers that are written. */
    private static int size(Expr formula) {
        int size = formula.operands().isEmpty() && !formula.equals(Rational.of(-1)) ? 1 : 0;
        for (Expr operand : formula.operands()) {
            size += size(operand);
        }
        return size;
    }
}
