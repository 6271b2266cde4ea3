package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Logic;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Place;

/**
 * Reads a formula with XPPAUT's three levels of operators, all of which group to the left.
 *
 * <pre>
 * sum     = product {("+" | "-" | "|") product}
 * product = ("not" power | unary) {("*" | "/" | "&amp;") unary}
 * unary   = {"-"} power
 * power   = atom {("^" | "**" | comparison) atom}
 * </pre>
 *
 * XPPAUT refuses a sign right after an operator; here {@code 2*-3} and {@code 2^-1} have their usual meaning.
 */
final class Formula {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final String INDEX = "i'";

    private final Compilation file;
    private final Arithmetic arithmetic;
    private final Entry owner;
    private final Scanner scanner;
    private final Map<String, Expr> bound;

    /** Whether the last operand was a comparison with no brackets around it. */
    private boolean bare;

    private Formula(Compilation file, Entry owner, StatementText text, Map<String, Expr> bound) {
        this.file = file;
        arithmetic = file.arithmetic;
        this.owner = owner;
        file.reading(text, text.text().length());
        scanner = new Scanner(text);
        this.bound = new HashMap<>(bound);
    }

    static Expr read(Entry entry, Compilation file) {
        return new Formula(file, entry, entry.value(), Map.of()).whole();
    }

    private Expr whole() {
        try {
            Expr formula = sum();
            if (!scanner.peek().isEmpty()) {
                throw scanner.unexpected("an operator such as *");
            }
            return arithmetic.checked(formula);
        } catch (InputException error) {
            throw scanner.place().claim(error);
        }
    }

    private Expr sum() {
        int start = scanner.position();
        List<Expr> terms = new ArrayList<>(List.of(product()));
        boolean surprising = false;
        while (true) {
            if (scanner.accept("|")) {
                terms = new ArrayList<>(List.of(arithmetic.checked(Logic.or(arithmetic.sum(terms), product()))));
            } else if (scanner.peek().equals("+") || scanner.peek().equals("-")) {
                surprising |= bare;
                terms.add(scanner.take().equals("-") ? product().negate() : product());
                surprising |= bare;
            } else {
                return noted(arithmetic.sum(terms), surprising, start);
            }
        }
    }

    private Expr product() {
        int start = scanner.position();
        List<Expr> factors = new ArrayList<>(List.of(scanner.accept("not") ? Logic.not(power()) : unary()));
        boolean surprising = false;
        while (true) {
            if (scanner.accept("&")) {
                factors = new ArrayList<>(List.of(arithmetic.checked(Logic.and(arithmetic.product(factors), unary()))));
            } else if (scanner.peek().equals("*") || scanner.peek().equals("/")) {
                surprising |= bare;
                factors.add(scanner.take().equals("/") ? arithmetic.power(unary(), Rational.of(-1)) : unary());
                surprising |= bare;
            } else {
                return noted(arithmetic.product(factors), surprising, start);
            }
        }
    }

    private Expr noted(Expr formula, boolean surprising, int start) {
        if (surprising) {
            StatementText text = scanner.since(start);
            file.notes.add(
                    text.place(0),
                    "in XPPAUT a comparison binds as tightly as a power, so in " + text.shown()
                            + " it takes only the operands next to it; put each side in brackets");
        }
        return formula;
    }

    private Expr unary() {
        int start = scanner.position();
        boolean negative = false;
        while (scanner.peek().equals("-") || scanner.peek().equals("+")) {
            negative ^= scanner.take().equals("-");
        }
        Expr operand = power();
        return noted(negative ? operand.negate() : operand, negative && bare, start);
    }

    private Expr power() {
        int start = scanner.position();
        Expr result = atom();
        boolean compared = false;
        boolean surprising = false;
        while (scanner.peek().equals("^") || scanner.peek().equals("**") || COMPARISONS.contains(scanner.peek())) {
            String sign = scanner.take();
            Expr right = scanner.accept("-") ? atom().negate() : atom();
            surprising |= compared;
            compared |= COMPARISONS.contains(sign);
            result = arithmetic.checked(
                    COMPARISONS.contains(sign) ? Logic.compare(result, sign, right) : arithmetic.power(result, right));
        }
        bare = compared;
        return noted(result, surprising, start);
    }

    private Expr atom() {
        Place place = scanner.place();
        arithmetic.enter();
        Expr result;
        if (scanner.atNumber()) {
            result = Arithmetic.number(scanner.peek());
            scanner.take();
        } else if (scanner.peek().equals("(")) {
            result = bracketed();
        } else if (scanner.atName() || bound.containsKey(Entry.key(scanner.peek()))) {
            result = named(scanner.take(), place);
        } else {
            throw scanner.unexpected("a number, a name or a bracket");
        }
        arithmetic.leave();
        return result;
    }

    private Expr bracketed() {
        scanner.expect("(");
        Expr inside = sum();
        scanner.expect(")");
        return inside;
    }

    private Expr named(String name, Place place) {
        String key = Entry.key(name);
        Optional<Entry> declared = file.names.find(name);
        if (bound.containsKey(key) && !scanner.peek().equals("(")) {
            return bound.getOrDefault(key, Rational.ZERO);
        } else if (declared.isPresent()) {
            return declared.get().arguments().isEmpty() ? symbol(declared.get(), place) : call(declared.get(), place);
        }
        return switch (key) {
            case "t" -> new Expr.Time();
            case "pi" -> Expr.call(Function.PI);
            case "if" -> choice();
            case "not" -> lateNot(place);
            case "sum" -> series(place);
            case "shift" -> shift(place);
            case "sqrt" -> arithmetic.power(bracketed(), Rational.of(1, 2));
            default -> builtIn(name, place);
        };
    }

    private Expr symbol(Entry used, Place place) {
        if (file.names.comesLater(owner, used)) {
            file.notes.add(
                    place,
                    used.name().text() + " is used before its definition on line "
                            + used.name().place(0).line()
                            + "; XPPAUT takes its value from the step before, Separatrix its present value");
        }
        return Expr.symbol(used.name().text());
    }

    private Expr call(Entry function, Place place) {
        List<Expr> values =
                arguments(function.name().text(), function.arguments().size(), place);
        Map<String, Expr> arguments = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            arguments.put(function.arguments().get(i), values.get(i));
        }
        if (bound.containsKey(INDEX)) {
            arguments.put(INDEX, bound.get(INDEX));
        }
        return new Formula(file, owner, function.value(), arguments).whole();
    }

    private Expr builtIn(String name, Place place) {
        Function function = Vocabulary.function(Entry.key(name), place)
                .orElseThrow(() -> place.fault(name + " is not defined" + file.names.hint(name)));
        List<Expr> values = arguments(name, function.arity(), place);
        if (function == Function.MOD) {
            file.noteModulus(place, values.get(1));
        } else if (Entry.key(name).startsWith("bessel")) {
            values.set(0, Rational.of(file.whole(values.get(0), place, "the order of " + name)));
        }
        return new Expr.Call(function, values);
    }

    private List<Expr> arguments(String name, int count, Place place) {
        List<Expr> values = new ArrayList<>();
        if (scanner.accept("(")) {
            do {
                values.add(sum());
            } while (scanner.accept(","));
            scanner.expect(")");
        }
        if (values.size() != count) {
            throw place.fault(name + " is a function of " + count + (count == 1 ? " argument" : " arguments"));
        }
        return values;
    }

    private Expr lateNot(Place place) {
        file.notes.add(place, "XPPAUT loses the operand before this not, and gives 1 for 0&not(0); write (not(...))");
        return Logic.not(atom());
    }

    private Expr choice() {
        Expr test = bracketed();
        scanner.expect("then");
        Expr yes = bracketed();
        scanner.expect("else");
        return Expr.call(Function.IF, test, yes, bracketed());
    }

    /** The summand is read once for each value of the index, since a shift by it names another quantity each time. */
    private Expr series(Place place) {
        List<Expr> limits = arguments("sum", 2, place);
        long first = file.whole(limits.get(0), place, "a limit of this sum");
        long last = file.whole(limits.get(1), place, "a limit of this sum");
        if (bound.containsKey(INDEX)) {
            throw place.fault("XPPAUT has only one index, so a sum cannot stand inside a sum");
        } else if (last - first > ModelLimits.TERMS) {
            throw place.fault("this sum is too long: the limit is " + ModelLimits.TERMS + " terms");
        }
        scanner.expect("of");
        int summand = scanner.position();
        List<Expr> terms = new ArrayList<>();
        for (long index = first; index <= Math.max(first, last); index++) {
            scanner.moveTo(summand);
            bound.put(INDEX, Rational.of(index));
            terms.add(bracketed());
            file.reading(owner.name(), scanner.position() - summand);
        }
        bound.remove(INDEX);
        return last < first ? Rational.ZERO : arithmetic.sum(terms);
    }

    private Expr shift(Place place) {
        scanner.expect("(");
        if (!scanner.atName()) {
            throw scanner.unexpected("the name of a variable");
        }
        String name = scanner.take();
        scanner.expect(",");
        long places = file.whole(sum(), place, "the distance of this shift");
        scanner.expect(")");
        return symbol(
                file.names
                        .shifted(name, places)
                        .orElseThrow(() -> place.fault("there is no variable " + places + " places after " + name)),
                place);
    }
}
