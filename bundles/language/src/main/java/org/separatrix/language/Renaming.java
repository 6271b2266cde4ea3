package org.separatrix.language;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;

/** Fits a model's names to a format's rules. A name that the format allows is kept, and no two become the same. */
public final class Renaming {
    private final Predicate<String> allowed;
    private final UnaryOperator<String> key;
    private final int longest;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Expr> changed = new LinkedHashMap<>();
    private final Model model;

    /**
     * Renames a model that is to be written, and refuses one that holds Java code.
     *
     * @param allowed whether the format takes a name; it must take all but a few of those in ASCII letters and digits
     * @param key equal for names that the format cannot tell apart
     * @param longest the most characters of a name
     */
    public Renaming(Model original, Predicate<String> allowed, UnaryOperator<String> key, int longest) {
        this.allowed = allowed;
        this.key = key;
        this.longest = longest;
        List<String> unfit = new ArrayList<>();
        for (Quantity quantity : quantities(original)) {
            refuseCode(quantity.formula());
            if (!claim(quantity.name())) {
                unfit.add(quantity.name());
            }
        }
        unfit.forEach(name -> changed.put(name, Expr.symbol(fresh(name))));
        model = changed.isEmpty() ? original : rename(original);
    }

    /** The states, parameters and definitions of a model, in that order. */
    public static List<Quantity> quantities(Model model) {
        List<Quantity> all = new ArrayList<>(model.states());
        all.addAll(model.parameters());
        all.addAll(model.definitions());
        return all;
    }

    /** A name like this one in ASCII letters, digits and underscores, with no digit first. */
    public static String ascii(String name) {
        String plain = Suggestions.latin(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]", "_");
        return plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? "n" + plain : plain;
    }

    /** The model under its new names. */
    public Model model() {
        return model;
    }

    /** One sentence for each change, for the comments of the file. */
    public List<String> changes() {
        List<String> sentences = new ArrayList<>();
        changed.forEach((old, symbol) -> sentences.add(Lexer.printable(old) + " is called " + symbol + " here."));
        return sentences;
    }

    /** A name like the wanted one that is allowed and not yet in use. */
    public String fresh(String wanted) {
        String stem = ascii(wanted);
        for (int number = 1; ; number++) {
            String ending = number == 1 ? "" : "_" + number;
            String name = stem.substring(0, Math.min(stem.length(), longest - ending.length())) + ending;
            if (claim(name)) {
                return name;
            }
        }
    }

    private boolean claim(String name) {
        return name.length() <= longest && allowed.test(name) && taken.add(key.apply(name));
    }

    private static void refuseCode(Expr formula) {
        if (formula instanceof Expr.Code code) {
            throw new InputException(code.function().name() + " is Java code, which a model file cannot hold");
        }
        formula.operands().forEach(Renaming::refuseCode);
    }

    private Model rename(Model original) {
        Model.Builder builder =
                Model.builder(original.id()).title(original.title()).source(original.source());
        original.states().forEach(state -> builder.state(rename(state)));
        original.parameters().forEach(parameter -> builder.parameter(rename(parameter)));
        original.definitions().forEach(definition -> builder.definition(rename(definition)));
        original.parameterSets().forEach((set, values) -> {
            Map<String, Expr> renamed = new LinkedHashMap<>();
            values.forEach((name, value) -> renamed.put(rename(name), value.substitute(changed)));
            builder.parameterSet(set, renamed);
        });
        original.walls().forEach(slack -> builder.wall(slack.substitute(changed)));
        builder.outputs(original.outputs().stream().map(this::rename).toList());
        return builder.vary(original.vary().stream().map(this::rename).toList()).build();
    }

    private Quantity rename(Quantity old) {
        Quantity quantity = Quantity.of(rename(old.name()), old.formula().substitute(changed))
                .withLabel(old.label());
        quantity = old.range().map(quantity::withRange).orElse(quantity);
        quantity = old.start()
                .map(start -> start.substitute(changed))
                .map(quantity::withStart)
                .orElse(quantity);
        return old.isKindStated() ? quantity.stating(old.kind()) : quantity.assuming(old.kind());
    }

    private String rename(String name) {
        return changed.getOrDefault(name, Expr.symbol(name)).toString();
    }
}
