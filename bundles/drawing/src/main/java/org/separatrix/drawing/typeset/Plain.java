package org.separatrix.drawing.typeset;

import org.hipparchus.complex.Complex;
import org.separatrix.api.Digits;
import org.separatrix.api.report.Text;

/** Texts and numbers without markup. */
public final class Plain {

    private Plain() {}

    /** A text on one line, with formulas in the model syntax. */
    public static String of(Text text) {
        StringBuilder line = new StringBuilder();
        for (Object part : text.parts()) {
            if (part instanceof Number number) {
                line.append(number(number));
            } else if (part instanceof Complex complex) {
                line.append(complex(complex));
            } else {
                line.append(part);
            }
        }
        return printable(line.toString());
    }

    /** A whole number in full, any other to six digits: 0.25, 1.39894e-15. */
    public static String number(Number number) {
        return number instanceof Double || number instanceof Float
                ? Digits.of(number.doubleValue())
                : number.toString();
    }

    private static String complex(Complex value) {
        if (value.getImaginary() == 0) {
            return number(value.getReal());
        }
        if (value.getReal() == 0) {
            return number(value.getImaginary()) + "i";
        }
        String sign = value.getImaginary() < 0 ? " - " : " + ";
        return number(value.getReal()) + sign + number(Math.abs(value.getImaginary())) + "i";
    }

    /** The text with a space for each character that would steer a terminal or break an XML file. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            boolean unfit = Character.isISOControl(character)
                    || Character.getType(character) == Character.SURROGATE
                    || character == 0xFFFE
                    || character == 0xFFFF;
            clean.appendCodePoint(unfit ? ' ' : character);
            i += Character.charCount(character);
        }
        return clean.toString();
    }

    /** The text as the content of an XML or HTML element or attribute. */
    public static String xml(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
