package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;

/** A name with the text that it is given: a formula, or a value in a list. A function has arguments. */
record Entry(StatementText name, List<String> arguments, StatementText value) {
    static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[-+]?" + NUMBER);

    /** XPPAUT refuses a space before the equals sign, so what the author meant can be read. */
    private static final Pattern ITEM = Pattern.compile("([^\\s,=]*+)(?:(?:\\s++=\\s*+|=)([^\\s,]*+))?");

    /** The entries of a list, which commas or spaces separate. */
    static List<Entry> list(StatementText line) {
        List<Entry> entries = new ArrayList<>();
        for (Matcher item = ITEM.matcher(line.text()); item.find(); ) {
            if (item.end() > item.start()) {
                StatementText value = line.part(item.group(2) == null ? item.end() : item.start(2), item.end());
                entries.add(new Entry(line.part(item.start(), item.end(1)), List.of(), value));
            }
        }
        return entries;
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    String key() {
        return key(name.text());
    }

    boolean isNumber() {
        return SIGNED_NUMBER.matcher(value.text()).matches();
    }

    /** The value as XPPAUT reads it: the number that the text starts with, or else 0. */
    Rational number(Notes notes) {
        Matcher start = SIGNED_NUMBER.matcher(value.text());
        String digits = start.lookingAt() ? start.group() : "0";
        if (!value.text().isEmpty() && !isNumber()) {
            notes.add(
                    value.place(0),
                    "XPPAUT takes only a number here and reads " + value.shown() + " as " + digits + ", so "
                            + name.shown() + " is " + digits + "; write the value as a decimal");
        }
        try {
            return Arithmetic.number(digits);
        } catch (InputException outOfRange) {
            throw value.place(0).claim(outOfRange);
        }
    }
}
