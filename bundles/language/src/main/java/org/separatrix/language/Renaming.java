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
import org.separatrix.api.model.Trait;

/** Fits a model's names to a format's rules. A name that the format allows is kept, and no two become the same. */
public final class Renaming {
    private final Predicate<String> allowed;
    private final UnaryOperator<String> key;
    private final int longest;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> changed = new LinkedHashMap<>();
    private final Model model;

    /**
     * Renames a model that is to be written, and refuses one that holds Java code or is no ordinary flow.
     *
     * @param allowed whether the format takes a name; it must take all but a few of those in ASCII letters and digits
     * @param key equal for names that the format cannot tell apart
     * @param longest the most characters of a name
     */
    public Renaming(Model original, Predicate<String> allowed, UnaryOperator<String> key, int longest) {
        original.requireWithin(Trait.ORDINARY, "a model file");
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
        unfit.forEach(name -> changed.put(name, fresh(name)));
        model = changed.isEmpty()
                ? original
                : original.toBuilder(changed, UnaryOperator.identity()).build();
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
        changed.forEach((old, name) -> sentences.add(Decoding.printable(old) + " is called " + name + " here."));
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
}
