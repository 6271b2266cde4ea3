package org.separatrix.reader.sbml.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.separatrix.api.InputException;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Decoding;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Place;

/** Checks that MathML is of the form that SBML allows, and writes it out plainly. JSBML would build a tree of anything. */
final class MathScreening {
    static final String MATH = "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">";
    static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";

    private static final Set<String> CONSTANTS =
            Set.of("true", "false", "pi", "exponentiale", "infinity", "notanumber");

    private final StringBuilder clean;

    private MathScreening(StringBuilder clean) {
        this.clean = clean;
    }

    /** An empty math element is left out, which is what it means. */
    static void write(XmlElement math, StringBuilder clean) {
        if (!math.children.isEmpty()) {
            clean.append(MATH);
            new MathScreening(clean).operands(math, 1);
            clean.append("</math>");
        }
    }

    /** The text of a double, as JSBML is sure to read it. */
    static String number(String text, Place place) {
        String special = text.toUpperCase(Locale.ROOT).replace("+", "");
        if (special.matches("-?INF|NAN")) {
            return special.replace("NAN", "NaN");
        }
        try {
            return Double.toString(Arithmetic.number(Decoding.printable(text)).doubleValue());
        } catch (InputException malformed) {
            throw place.claim(malformed);
        }
    }

    private void operands(XmlElement parent, int count) {
        if (parent.children.size() != count) {
            throw parent.place.fault(
                    "<" + parent.name + "> should hold " + (count == 1 ? "one formula" : "two formulas"));
        }
        parent.children.forEach(this::operand);
    }

    private void wrapped(XmlElement element, int count) {
        clean.append('<').append(element.name).append('>');
        operands(element, count);
        clean.append("</").append(element.name).append('>');
    }

    private void operand(XmlElement element) {
        switch (element.name) {
            case "cn" -> number(element);
            case "ci" -> name(element);
            case "csymbol" -> symbol(element, "time|avogadro");
            case "apply" -> apply(element);
            case "piecewise" -> piecewise(element);
            case "lambda" -> lambda(element);
            case "semantics" -> operand(first(element));
            default -> {
                if (!CONSTANTS.contains(element.name) || !element.children.isEmpty()) {
                    throw misplaced(element);
                }
                clean.append('<').append(element.name).append("/>");
            }
        }
    }

    private static XmlElement first(XmlElement element) {
        if (element.children.isEmpty()) {
            throw element.place.fault("this <" + element.name + "> is empty");
        }
        return element.children.get(0);
    }

    private static InputException misplaced(XmlElement element) {
        return element.place.fault("<" + element.name + "> is not part of SBML's MathML at this place");
    }

    private void name(XmlElement element) {
        String name = element.text.toString().strip();
        if (!Screening.IDENTIFIER.matcher(name).matches() || !element.children.isEmpty()) {
            throw element.place.fault("<ci> should hold one name");
        }
        clean.append("<ci>").append(name).append("</ci>");
    }

    private void symbol(XmlElement element, String allowed) {
        String address = element.attribute("definitionURL");
        if (address.equals(SYMBOLS + "delay")) {
            throw element.place.unsupported("delays");
        } else if (address.startsWith(SYMBOLS + "distrib/")) {
            throw element.place.unsupported("random numbers (noise)");
        } else if (!address.matches(SYMBOLS + "(" + allowed + ")")) {
            throw element.place.fault(
                    "the symbol \"" + Decoding.printable(address) + "\" has no meaning at this place");
        }
        clean.append("<csymbol encoding='text' definitionURL='").append(address).append("'>s</csymbol>");
    }

    private void number(XmlElement element) {
        String type = element.attribute("type");
        List<String> parts = List.of(element.text.toString().strip().split("\\s+"));
        boolean pair = type.equals("rational") || type.equals("e-notation");
        if (!type.matches("|real|integer|rational|e-notation") || parts.size() != (pair ? 2 : 1)) {
            throw element.place.fault("<cn> should hold one real number or integer, or two parts around <sep/>");
        } else if (type.equals("rational")) {
            clean.append("<apply><divide/>");
            parts.forEach(part -> real(inBase(part, element), element));
            clean.append("</apply>");
        } else {
            real(inBase(String.join("e", parts), element), element);
        }
    }

    private static String inBase(String digits, XmlElement element) {
        String base = element.attribute("base");
        try {
            return base.isEmpty() || base.equals("10") || digits.length() > ModelLimits.DIGITS
                    ? digits
                    : new BigInteger(digits, Integer.parseInt(base)).toString();
        } catch (NumberFormatException malformed) {
            throw element.place.fault("only a whole number may be written in another base than 10");
        }
    }

    private void real(String text, XmlElement element) {
        String number = number(text, element.place);
        clean.append(
                switch (number) {
                    case "NaN" -> "<notanumber/>";
                    case "INF" -> "<infinity/>";
                    case "-INF" -> "<apply><minus/><infinity/></apply>";
                    default -> "<cn>" + number + "</cn>";
                });
    }

    private void apply(XmlElement element) {
        XmlElement operator = first(element);
        List<XmlElement> rest = element.children.subList(1, element.children.size());
        clean.append("<apply>");
        if (operator.name.equals("ci")) {
            name(operator);
        } else if (operator.name.equals("csymbol")) {
            symbol(operator, "rateOf");
        } else if (Operators.isKnown(operator.name) && operator.children.isEmpty()) {
            clean.append('<').append(operator.name).append("/>");
        } else {
            throw misplaced(operator);
        }
        String qualifier = operator.name.equals("root") ? "degree" : operator.name.equals("log") ? "logbase" : "";
        List<XmlElement> operands =
                rest.stream().filter(child -> !child.name.equals(qualifier)).toList();
        if (!qualifier.isEmpty() && operands.size() != 1) {
            throw element.place.fault("<" + operator.name + "/> takes one operand, and perhaps a <" + qualifier + ">");
        }
        rest.stream().filter(child -> child.name.equals(qualifier)).forEach(child -> wrapped(child, 1));
        operands.forEach(this::operand);
        clean.append("</apply>");
    }

    private void piecewise(XmlElement element) {
        List<XmlElement> otherwise = element.children.stream()
                .filter(child -> !child.name.equals("piece"))
                .toList();
        clean.append("<piecewise>");
        element.children.stream().filter(child -> child.name.equals("piece")).forEach(piece -> wrapped(piece, 2));
        for (XmlElement last : otherwise) {
            if (!last.name.equals("otherwise") || last != otherwise.get(0)) {
                throw misplaced(last);
            }
            wrapped(last, 1);
        }
        clean.append("</piecewise>");
    }

    private void lambda(XmlElement element) {
        first(element);
        clean.append("<lambda>");
        for (XmlElement variable : element.children.subList(0, element.children.size() - 1)) {
            if (!variable.name.equals("bvar") || !first(variable).name.equals("ci")) {
                throw misplaced(variable);
            }
            wrapped(variable, 1);
        }
        operand(element.children.get(element.children.size() - 1));
        clean.append("</lambda>");
    }
}
