package org.example.legacy;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Rational;

/** Reads, for each state, its name, its start and its rate, with each operator before its two operands. */
@Component(service = ModelReader.class)
public final class PrefixReader implements ModelReader {
    @Override
    public String id() {
        return "prefix";
    }

    @Override
    public String title() {
        return "Rates in prefix notation";
    }

    @Override
    public List<String> extensions() {
        return List.of("prefix");
    }

    @Override
    public Model read(String fileName, byte[] content) {
        // Without its zeros and its byte order mark, UTF-16 in ASCII letters is UTF-8.
        String text = new String(content, StandardCharsets.UTF_8).replaceAll("[\\x00\\uFEFF\\uFFFD]", "");
        Iterator<String> words = List.of(text.strip().split("\\s+")).iterator();
        try {
            Model.Builder model = Model.builder(fileName.replaceAll(".*/|\\.\\w+$", ""));
            while (words.hasNext()) {
                String name = words.next();
                Expr start = formula(words);
                model.state(Quantity.of(name, formula(words)).withStart(start));
            }
            return model.build();
        } catch (NoSuchElementException cutShort) {
            throw new InputException(fileName, 0, 0, "an operand is missing");
        } catch (InputException fault) {
            throw new InputException(fileName, fault.line(), fault.column(), fault.reason());
        }
    }

    private static Expr formula(Iterator<String> words) {
        String word = words.next();
        return switch (word) {
            case "+" -> formula(words).plus(formula(words));
            case "*" -> formula(words).times(formula(words));
            case "/" -> formula(words).over(formula(words));
            case "^" -> formula(words).pow(formula(words));
            default -> word.matches("-?\\d+") ? Rational.of(new BigInteger(word)) : Expr.symbol(word);
        };
    }
}
