package org.separatrix.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** What the names in a formula stand for: quantities, the author's functions, and the built-in ones. */
final class Scope {
    private static final Map<String, Function> BUILT_IN = builtIn();

    /** Functions of the author's that call each other; each level may itself nest to the limit. */
    private static final int DEEPEST_CALLS = 50;

    private final Arithmetic arithmetic;
    private final Set<String> quantities;
    private final Set<String> states;
    private final boolean open;
    private final Map<String, Statements.Formula> functions;
    private final Map<String, Expr> bodies = new HashMap<>();
    private final List<String> calling = new ArrayList<>();

    /** @param open whether an unknown name is a new symbol, or a fault */
    Scope(
            Arithmetic arithmetic,
            Set<String> quantities,
            Set<String> states,
            Map<String, Statements.Formula> functions,
            boolean open) {
        this.arithmetic = arithmetic;
        this.quantities = quantities;
        this.states = states;
        this.functions = functions;
        this.open = open;
    }

    private static Map<String, Function> builtIn() {
        Map<String, Function> names = new HashMap<>();
        for (Function function : Function.values()) {
            names.put(function.spelling(), function);
        }
        names.remove(Function.PI.spelling());
        names.put("log", Function.LN);
        names.put("arctan", Function.ATAN);
        names.put("arcsin", Function.ASIN);
        names.put("arccos", Function.ACOS);
        return names;
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.containsKey(name) || name.equals("sqrt");
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    boolean isQuantity(String name) {
        return quantities.contains(name);
    }

    boolean isState(String name) {
        return states.contains(name);
    }

    boolean isFunction(String name) {
        return functions.containsKey(name) || isBuiltIn(name);
    }

    /** The meaning of a name that is not called; {@code called} tells that a bracket follows it. */
    Expr symbol(Token token, List<String> arguments, boolean called) {
        String name = token.text();
        if (arguments.contains(name)) {
            return Expr.symbol(placeholder(arguments.indexOf(name)));
        } else if (quantities.contains(name)) {
            return Expr.symbol(name);
        } else if (name.equals("t")) {
            return new Expr.Time();
        } else if (name.equals("pi") || name.equals("π")) {
            return Expr.call(Function.PI);
        } else if (open) {
            return Expr.symbol(name);
        }
        throw token.fault(unknown(name, arguments, called));
    }

    private String unknown(String name, List<String> arguments, boolean called) {
        Set<String> known = new LinkedHashSet<>(arguments);
        known.addAll(quantities);
        Set<String> callable = new LinkedHashSet<>(functions.keySet());
        callable.add("sqrt");
        callable.addAll(new TreeSet<>(BUILT_IN.keySet()));
        Set<String> parts = new LinkedHashSet<>(known);
        parts.addAll(List.of("t", "pi"));
        parts.addAll(called ? callable : Set.of());
        String start = name + " has no value";
        String declare = "add the line: param " + name + " = 1";
        List<String> factors = Suggestions.factors(name, parts);
        if (factors.size() > 1) {
            return start + "; did you mean " + String.join("*", factors) + "? If not, " + declare;
        }
        if (name.equals("e")) {
            return start + "; write e^x as exp(x), or " + declare;
        }
        String stem = name.substring(0, name.length() - 1);
        if (states.contains(stem) && "23".contains(name.substring(stem.length()))) {
            return start + "; did you mean " + stem + "^" + name.substring(stem.length()) + "? If not, " + declare;
        }
        known.addAll(called ? callable : Set.of());
        String hint = Suggestions.hint(name, known);
        return start + (hint.isEmpty() ? "; " : hint + " If not, ") + declare;
    }

    Expr call(Token token, List<Expr> arguments) {
        String name = token.text();
        Statements.Formula own = functions.get(name);
        if (own != null) {
            checkCount(token, arguments, own.arguments().size());
            Map<String, Expr> values = new HashMap<>();
            for (int i = 0; i < arguments.size(); i++) {
                values.put(placeholder(i), arguments.get(i));
            }
            return arithmetic.substitute(body(own), values);
        }
        if (name.equals("sqrt")) {
            checkCount(token, arguments, 1);
            return arithmetic.power(arguments.get(0), Rational.of(1, 2));
        }
        Function function = Objects.requireNonNull(BUILT_IN.get(name));
        if ((function == Function.MIN || function == Function.MAX) && arguments.size() > 2) {
            int half = arguments.size() / 2;
            return Expr.call(
                    function,
                    half == 1 ? arguments.get(0) : call(token, arguments.subList(0, half)),
                    call(token, arguments.subList(half, arguments.size())));
        }
        checkCount(token, arguments, function.arity());
        return new Expr.Call(function, arguments);
    }

    /** A function's formula, read when it is first needed, since lines come in any order. */
    Expr body(Statements.Formula function) {
        String name = function.name().text();
        Expr body = bodies.get(name);
        if (body != null) {
            return body;
        }
        if (calling.contains(name)) {
            String circle = String.join(" calls ", calling.subList(calling.indexOf(name), calling.size()));
            throw function.name().fault("these functions are defined in a circle: " + circle + " calls " + name);
        }
        if (calling.size() >= DEEPEST_CALLS) {
            throw function.name().fault("functions are nested too deep: the limit is " + DEEPEST_CALLS);
        }
        calling.add(name);
        body = Grammar.read(function.tokens(), this, function.arguments());
        calling.remove(calling.size() - 1);
        bodies.put(name, body);
        return body;
    }

    private static void checkCount(Token token, List<Expr> arguments, int wanted) {
        if (arguments.size() != wanted) {
            throw new InputException(token.text() + " takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size()
                    + (arguments.size() > wanted ? "; a decimal has a point, not a comma" : ""));
        }
    }

    /** No user can type this name, so an argument never captures a quantity used by a function that is called. */
    private static String placeholder(int index) {
        return "#" + index;
    }
}
