package org.separatrix.algebra.account;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.separatrix.algebra.exact.Budget;
import org.separatrix.algebra.exact.Formulas;
import org.separatrix.algebra.interval.Interval;
import org.separatrix.algebra.interval.IntervalProgram;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;

/** Finds the weights c with Σ c_i f_i = 0 in all states, by elimination on the {@link Terms} of the formulas. */
public final class LinearRelations {
    private LinearRelations() {}

    /** A basis of the relations, as weights by place. The last place of each has weight 1, and is in no other. */
    public static List<TreeMap<Integer, Expr>> among(List<Expr> formulas, Collection<String> states) {

        Set<String> names = new HashSet<>(states);
        List<TreeMap<Integer, Expr>> relations = new ArrayList<>();
        List<Row> independent = new ArrayList<>();
        List<Map<Map<Expr, Rational>, Expr>> rows = new ArrayList<>();
        for (Expr formula : formulas) {
            Map<Map<Expr, Rational>, Expr> row = new LinkedHashMap<>();
            add(row, Terms.of(formula).collected(names), Rational.ONE);
            rows.add(row);
        }
        if (areIndependent(rows)) {
            return relations;
        }
        for (int i = 0; i < formulas.size(); i++) {
            Map<Map<Expr, Rational>, Expr> terms = rows.get(i);
            TreeMap<Integer, Expr> weights = new TreeMap<>();
            weights.put(i, Rational.ONE);
            for (Row earlier : independent) {
                var pivot = earlier.terms.entrySet().iterator().next();
                Expr entry = terms.get(pivot.getKey());
                if (entry != null) {
                    Expr factor = tidy(entry.negate().over(pivot.getValue()));
                    add(terms, earlier.terms, factor);
                    add(weights, earlier.weights, factor);
                }
            }
            if (terms.isEmpty()) {
                relations.add(weights);
            } else {
                independent.add(new Row(terms, weights));
            }
        }
        return relations;
    }

    /** Elimination in intervals, at some values of the symbols, spares most models the swell of exact coefficients. */
    private static boolean areIndependent(List<Map<Map<Expr, Rational>, Expr>> rows) {
        List<Map<Object, Interval>> left = new ArrayList<>();
        for (Map<Map<Expr, Rational>, Expr> row : rows) {
            Map<Object, Interval> numbers = new LinkedHashMap<>();
            row.forEach((monomial, coefficient) -> numbers.put(monomial, sampled(coefficient)));
            left.add(numbers);
        }
        while (!left.isEmpty()) {
            Budget.check();
            Map<Object, Interval> row = left.remove(0);
            var pivot = row.entrySet().stream()
                    .filter(entry -> entry.getValue().abs().low() > 0)
                    .max(Comparator.comparingDouble(
                            entry -> entry.getValue().abs().low()));
            if (pivot.isEmpty()) {
                return false;
            }
            for (Map<Object, Interval> other : left) {
                Interval entry = other.remove(pivot.get().getKey());
                if (entry != null) {
                    Interval factor = entry.divide(pivot.get().getValue());
                    row.forEach((key, value) ->
                            other.merge(key, value.multiply(factor).negate(), Interval::add));
                    other.remove(pivot.get().getKey());
                }
            }
        }
        return true;
    }

    private static Interval sampled(Expr coefficient) {
        if (coefficient instanceof Rational number) {
            return Interval.of(number);
        }
        Map<String, Expr> values = new HashMap<>();
        coefficient.symbols().forEach(name -> values.put(name, Rational.decimal(1 + Math.sin(name.hashCode()) / 2)));
        return IntervalProgram.enclose(coefficient.substitute(values));
    }

    private record Row(Map<Map<Expr, Rational>, Expr> terms, Map<Integer, Expr> weights) {}

    /** Adds a multiple of one sparse vector to another. */
    static <K> void add(Map<K, Expr> target, Map<K, Expr> source, Expr factor) {
        for (var entry : source.entrySet()) {
            Budget.check();
            Expr sum = tidy(target.getOrDefault(entry.getKey(), Rational.ZERO).plus(factor.times(entry.getValue())));
            if (sum.equals(Rational.ZERO)) {
                target.remove(entry.getKey());
            } else {
                target.put(entry.getKey(), sum);
            }
        }
    }

    private static Expr tidy(Expr coefficient) {
        return coefficient.operands().isEmpty() ? coefficient : Formulas.expand(coefficient);
    }
}
