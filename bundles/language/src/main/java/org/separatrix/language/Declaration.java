package org.separatrix.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.model.Quantity;

/** An entry of a state or param line. A part that was not given has no tokens. */
record Declaration(
        Token name, List<Token> value, List<Token> low, List<Token> high, Optional<Quantity.Kind> kind, String label) {
    static Optional<Quantity.Kind> kindOf(Token word) {
        return Arrays.stream(Quantity.Kind.values())
                .filter(kind -> word.isWord(Declarations.word(kind)))
                .findFirst();
    }

    /** Reads a last word of the start or range as the state's kind, unless the model has a quantity of that name. */
    Declaration withoutKindWords(Set<String> names) {
        Optional<Quantity.Kind> afterValue = lastWord(value, names);
        Optional<Quantity.Kind> afterRange = lastWord(high, names);
        if (kind.isPresent() || afterValue.isPresent() == afterRange.isPresent()) {
            return this;
        }
        return afterValue.isPresent()
                ? new Declaration(name, shortened(value), low, high, afterValue, label)
                : new Declaration(name, value, low, shortened(high), afterRange, label);
    }

    private static Optional<Quantity.Kind> lastWord(List<Token> formula, Set<String> names) {
        int last = formula.size() - 2;
        return last < 1
                        || formula.get(last - 1).isOperator()
                        || names.contains(formula.get(last).text())
                ? Optional.empty()
                : kindOf(formula.get(last));
    }

    private static List<Token> shortened(List<Token> formula) {
        List<Token> tokens = new ArrayList<>(formula);
        tokens.remove(formula.size() - 2);
        return tokens;
    }
}
