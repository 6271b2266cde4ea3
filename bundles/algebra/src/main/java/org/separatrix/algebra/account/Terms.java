package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/**
 * A formula multiplied out: a sum of exact multiples of monomials. A monomial's factors are powers of names and of
 * whatever cannot be multiplied out, such as 1 + x in a denominator, or exp(y). Taking those as independent can miss an
 * identity, but never invents one. Immutable.
 */
record Terms(Map<Map<Expr, Rational>, Rational> coefficients) {
    static final Terms ZERO = new Terms(Map.of());

    /** A sum to a higher power, or a product with more terms, is kept whole. */
    private static final int HIGHEST_POWER = 6;

    private static final int MOST_TERMS = 2000;

    /** Each denominator that is bounded by its terms multiplies the work; responses have two at most. */
    private static final int MOST_DENOMINATORS = 2;

    private static final Set<Function> ODD =
            Set.of(Function.SIN, Function.TAN, Function.SINH, Function.TANH, Function.ATAN);
    private static final Set<Function> EVEN = Set.of(Function.COS, Function.COSH, Function.ABS);

    static Terms of(Expr formula) {
        Budget.check();
        if (formula instanceof Rational number) {
            return single(Map.of(), number);
        } else if (formula instanceof Expr.Sum) {
            Map<Map<Expr, Rational>, Rational> sum = new LinkedHashMap<>();
            for (Expr operand : formula.operands()) {
                of(operand).coefficients.forEach((monomial, value) -> add(sum, monomial, value));
            }
            return new Terms(sum);
        } else if (formula instanceof Expr.Product) {
            return product(formula, formula.operands().stream().map(Terms::of).toList());
        } else if (formula instanceof Expr.Power power && power.exponent() instanceof Rational exponent) {
            return power(power, of(power.base()), exponent);
        }
        if (formula instanceof Expr.Call call && (ODD.contains(call.function()) || EVEN.contains(call.function()))) {
            return symmetric(call.function(), of(call.operands().get(0)));
        }
        return whole(formula.map(operand -> of(operand).expr()), Rational.ONE);
    }

    /** An odd or even function with its argument's first term positive, so that sin(q − p) is seen to be −sin(p − q). */
    private static Terms symmetric(Function function, Terms argument) {
        Rational sign = Rational.of(
                argument.isZero() ? 1 : argument.sorted().get(0).getValue().signum());
        Expr call = Expr.call(function, argument.times(of(sign)).expr());
        return single(Map.of(call, Rational.ONE), ODD.contains(function) ? sign : Rational.ONE);
    }

    static Terms single(Map<Expr, Rational> monomial, Rational coefficient) {
        return coefficient.signum() == 0 ? ZERO : new Terms(Map.of(monomial, coefficient));
    }

    private static Terms whole(Expr factor, Rational exponent) {
        return single(Map.of(factor, exponent), Rational.ONE);
    }

    private static <K> void add(Map<K, Rational> sum, K key, Rational value) {
        if (sum.merge(key, value, Rational::add).signum() == 0) {
            sum.remove(key);
        }
    }

    private static Terms product(Expr whole, List<Terms> factors) {
        Terms product = of(Rational.ONE);
        for (Terms factor : factors) {
            if ((long) product.coefficients.size() * factor.coefficients.size() > MOST_TERMS) {
                return whole(whole, Rational.ONE);
            }
            product = product.times(factor);
        }
        return product;
    }

    private static Terms power(Expr.Power power, Terms base, Rational exponent) {
        if (!exponent.isInteger() || base.isZero() || exponent.numerator().bitLength() >= Byte.SIZE) {
            return whole(base.expr(), exponent);
        }
        int count = exponent.numerator().intValueExact();
        if (count > 0 && count <= HIGHEST_POWER) {
            return product(power, Collections.nCopies(count, base));
        }
        // With its common factor taken out, a denominator is spelled alike wherever it stands.
        Map<Expr, Rational> content = base.content();
        Terms rest = base.times(single(raise(content, Rational.of(-1)), Rational.ONE));
        Rational leading = rest.sorted().get(0).getValue();
        Terms outside = single(raise(content, exponent), leading.raise(count));
        return rest.coefficients.size() == 1
                ? outside
                : outside.times(whole(rest.times(of(leading.raise(-1))).expr(), exponent));
    }

    /** The monomial with the least power of each factor. */
    private Map<Expr, Rational> content() {
        Map<Expr, Rational> content = new HashMap<>();
        coefficients.keySet().forEach(content::putAll);
        content.replaceAll((factor, any) -> leastPower(factor));
        content.values().removeIf(exponent -> exponent.signum() == 0);
        return content;
    }

    /** The least exponent that a factor has in any term. */
    Rational leastPower(Expr factor) {
        return coefficients.keySet().stream()
                .map(monomial -> monomial.getOrDefault(factor, Rational.ZERO))
                .min(Comparator.naturalOrder())
                .orElse(Rational.ZERO);
    }

    static Map<Expr, Rational> raise(Map<Expr, Rational> monomial, Rational exponent) {
        Map<Expr, Rational> raised = new HashMap<>(monomial);
        raised.replaceAll((factor, own) -> own.multiply(exponent));
        return raised;
    }

    static Map<Expr, Rational> times(Map<Expr, Rational> first, Map<Expr, Rational> second) {
        Map<Expr, Rational> product = new HashMap<>(first);
        second.forEach((factor, exponent) -> add(product, factor, exponent));
        return product;
    }

    Terms times(Terms other) {
        Map<Map<Expr, Rational>, Rational> product = new LinkedHashMap<>();
        coefficients.forEach((first, a) ->
                other.coefficients.forEach((second, b) -> add(product, times(first, second), a.multiply(b))));
        return new Terms(product);
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    private List<Map.Entry<Expr, Rational>> sorted() {
        Map<String, Map.Entry<Expr, Rational>> byText = new TreeMap<>();
        coefficients.forEach((monomial, value) -> {
            Expr formula = expr(monomial);
            byText.put(formula + " " + formula.hashCode() + " " + byText.size(), Map.entry(formula, value));
        });
        return List.copyOf(byText.values());
    }

    /** The sum as a formula, with its terms in an order that depends on them alone. */
    Expr expr() {
        return Expr.sum(sorted().stream()
                .map(term -> term.getValue().times(term.getKey()))
                .toList());
    }

    static Expr expr(Map<Expr, Rational> monomial) {
        List<Expr> factors = new ArrayList<>();
        monomial.forEach((factor, exponent) -> factors.add(factor.pow(exponent)));
        if (factors.size() > 1) {
            factors.sort(Comparator.comparing(Expr::toString));
        }
        return Expr.product(factors);
    }

    /** The coefficient of each monomial in some names and in time, as a formula in the other names. */
    Map<Map<Expr, Rational>, Expr> collected(Collection<String> names) {
        Map<Map<Expr, Rational>, Expr> collected = new LinkedHashMap<>();
        Set<String> indexed = Set.copyOf(names);
        coefficients.forEach((monomial, value) -> {
            Map<Expr, Rational> constant = new HashMap<>(monomial);
            Map<Expr, Rational> varying = partIn(monomial, indexed);
            constant.keySet().removeAll(varying.keySet());
            collected.merge(varying, value.times(expr(constant)), Expr::plus);
        });
        return collected;
    }

    /** The factors of a monomial that vary with some names or with time. */
    static Map<Expr, Rational> partIn(Map<Expr, Rational> monomial, Collection<String> names) {
        Map<Expr, Rational> part = new HashMap<>(monomial);
        part.keySet().removeIf(factor -> !factor.usesTime() && Collections.disjoint(names, factor.symbols()));
        return part;
    }

    /** The range of the sum, term by term. */
    ExactInterval over(RangeBox box) {
        ExactInterval sum = ExactInterval.ZERO;
        for (var term : coefficients.entrySet()) {
            sum = sum.plus(over(term.getKey(), box).times(ExactInterval.of(term.getValue())));
        }
        return sum;
    }

    /** The range of a monomial. A denominator is no less than any of its terms, which bounds x/(1 + x) and S I/N. */
    static ExactInterval over(Map<Expr, Rational> monomial, RangeBox box) {
        return over(monomial, box, MOST_DENOMINATORS);
    }

    private static ExactInterval over(Map<Expr, Rational> monomial, RangeBox box, int denominators) {
        ExactInterval range = box.of(expr(monomial));
        for (var factor : monomial.entrySet()) {
            if (denominators > 0 && !range.isZero() && isPositiveDenominator(factor, box)) {
                Map<Expr, Rational> others = new HashMap<>(monomial);
                others.remove(factor.getKey());
                for (Expr term : factor.getKey().operands()) {
                    for (var larger :
                            of(term.pow(factor.getValue())).coefficients.entrySet()) {
                        ExactInterval bound = over(times(others, larger.getKey()), box, denominators - 1);
                        range = range.meet(
                                bound.times(ExactInterval.of(larger.getValue())).hull(ExactInterval.ZERO));
                    }
                }
            }
        }
        return range;
    }

    private static boolean isPositiveDenominator(Map.Entry<Expr, Rational> factor, RangeBox box) {
        return factor.getValue().signum() < 0
                && factor.getKey() instanceof Expr.Sum sum
                && sum.operands().stream().allMatch(term -> box.of(term).isNotNegative());
    }
}
