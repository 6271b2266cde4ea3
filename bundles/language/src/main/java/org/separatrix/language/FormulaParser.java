package org.separatrix.language;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;

/**
 * Reads one formula of the model language. A fault is an {@link InputException} with a column, and
 * with no file or line.
 */
public final class FormulaParser {
    private FormulaParser() {}

    /** A formula in which any name is a symbol, but for the built-in functions, {@code pi} and time {@code t}. */
    public static Expr parse(String text) {
        return parse(text, Set.of(), true);
    }

    /** A formula in these names alone; they win over {@code pi} and {@code t}. Another name is refused with a hint. */
    public static Expr parse(String text, Collection<String> names) {
        return parse(text, new LinkedHashSet<>(names), false);
    }

    /** Whether a quantity of this name reads back as itself wherever it stands in a model file. */
    public static boolean isPlainName(String name) {
        if (Scope.isBuiltIn(name) || Set.of("t", "pi", "π", "in", "signed").contains(name)) {
            return false;
        }
        try {
            List<Token> tokens = Lexer.tokens("", 0, name);
            return tokens.size() == 2 && tokens.get(0).isWord(name);
        } catch (InputException notAName) {
            return false;
        }
    }

    private static Expr parse(String text, Set<String> names, boolean open) {
        Decoding.checkSize("", text.length());
        Scope scope = new Scope(new Arithmetic(), names, Set.of(), Map.of(), open);
        return Grammar.read(Lexer.tokens("", 0, text), scope, List.of());
    }
}
