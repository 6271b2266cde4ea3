package org.separatrix.api.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the copy of a model does to each name and each formula. */
final class Transformation {
    private final Map<String, String> renamed;
    private final UnaryOperator<Expr> change;
    private final Map<String, Expr> symbols = new HashMap<>();

    Transformation(Map<String, String> renamed, UnaryOperator<Expr> change) {
        this.renamed = renamed;
        this.change = change;
        renamed.forEach((old, name) -> symbols.put(old, Expr.symbol(name)));
    }

    String name(String old) {
        return renamed.getOrDefault(old, old);
    }

    List<String> names(Collection<String> old) {
        return old.stream().map(this::name).toList();
    }

    Expr formula(Expr old) {
        Expr changed = change.apply(old);
        return symbols.isEmpty() ? changed : changed.substitute(symbols);
    }

    Map<String, Expr> values(Map<String, Expr> old) {
        Map<String, Expr> values = new LinkedHashMap<>();
        old.forEach((name, value) -> values.put(name(name), formula(value)));
        return values;
    }
}
