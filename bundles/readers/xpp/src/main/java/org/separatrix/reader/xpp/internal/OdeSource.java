package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.language.ModelLimits;

/** The statements of an .ode file up to {@code done}: lines joined, comments taken out, arrays and blocks expanded. */
final class OdeSource {
    /** Starts a comment that holds one of Separatrix's own remarks. */
    static final String REMARK = "#:";

    /** XPPAUT's own limit is 1024 characters. */
    private static final int LONGEST_STATEMENT = 100_000;

    private static final int MOST_STATEMENTS = 5 * ModelLimits.NAMES;
    private static final Pattern RANGE = Pattern.compile("\\[ *+(-?\\d{1,9}) *+\\.\\. *+(-?\\d{1,9}) *+]");
    private static final Pattern INDEX = Pattern.compile("(-?\\d{1,9})|j(?:([-+*])(\\d{1,9}))?");
    private static final Pattern VOLTERRA = Pattern.compile("(?i)\\bint\\s*+[{\\[]");

    /** XPPAUT stops at any command that starts with d. */
    private static final Pattern DONE = Pattern.compile("(?i)(d\\w*+)(\\s++[^\\s='(/\\[].*)?");

    final List<StatementText> statements = new ArrayList<>();
    final StringBuilder remarks = new StringBuilder();

    private final String file;
    private final Notes notes;
    private final Iterator<String> lines;
    private int number;
    private long characters;

    OdeSource(String file, String text, Notes notes) {
        this.file = file;
        this.notes = notes;
        lines = text.replace('\u00A0', ' ').replace('\u001A', ' ').lines().iterator();
        List<StatementText> block = new ArrayList<>();
        while (lines.hasNext()) {
            StatementText line = withoutComment(joined());
            if (line.text().isEmpty()) {
                continue;
            } else if (isDone(line)) {
                break;
            }
            if (!block.isEmpty() && line.text().startsWith("%")) {
                expand(block.get(0), block.subList(1, block.size()));
                block.clear();
            } else if (!block.isEmpty()
                    || line.text().startsWith("%") && RANGE.matcher(line.text()).find()) {
                block.add(line);
            } else if (!line.text().startsWith("%")) {
                expand(line, List.of(line));
            }
        }
        if (!block.isEmpty()) {
            throw block.get(0).fault("this block is never closed: add a line with a single %");
        }
    }

    private StatementText joined() {
        StatementText first = next();
        StatementText.Joiner joiner = new StatementText.Joiner();
        StatementText line = first;
        int length = 0;
        while (line.text().endsWith("\\") && lines.hasNext()) {
            joiner.copy(line, 0, line.text().length() - 1);
            line = next();
            length += line.text().length();
            checkLength(length, first);
            if (first.text().startsWith("#")
                    && !line.text().isEmpty()
                    && !line.text().startsWith("#")) {
                notes.add(line.place(0), "the comment above ends in \\, so XPPAUT takes this line as part of it");
            }
            // The white space at the start of a continuation separates the entries of a list.
            joiner.insert(line.place(0).column() > 1 ? " " : "", line, 0);
        }
        joiner.copy(line, 0, line.text().length());
        return joiner.line(first);
    }

    private StatementText next() {
        String text = lines.next();
        checkLength(text.length(), StatementText.of(file, ++number, ""));
        return StatementText.of(file, number, text).from(0);
    }

    private static void checkLength(int length, StatementText line) {
        if (length > LONGEST_STATEMENT) {
            throw line.fault("this line is too long: the limit is " + LONGEST_STATEMENT + " characters");
        }
    }

    private StatementText withoutComment(StatementText line) {
        String text = line.text();
        if (text.startsWith("#include")) {
            throw line.fault("#include is not supported: paste the text of that file here");
        } else if (text.startsWith(REMARK) && (!remarks.isEmpty() || text.startsWith(REMARK + " format "))) {
            remarks.append(text, REMARK.length(), text.length()).append('\n');
        }
        int comment = text.startsWith("\"") ? 0 : text.indexOf('#');
        StatementText code = comment < 0 ? line : line.part(0, comment);
        Matcher integral = VOLTERRA.matcher(code.text());
        if (integral.find()) {
            throw code.place(integral.start()).unsupported("Volterra integrals");
        }
        return code;
    }

    private boolean isDone(StatementText line) {
        Matcher done = DONE.matcher(line.text());
        if (!done.matches()) {
            return false;
        }
        if (!"done".regionMatches(true, 0, done.group(1), 0, done.group(1).length()) || done.group(2) != null) {
            notes.add(line.place(0), "XPPAUT takes \"" + line.shown() + "\" for done, so the file is read no further");
        }
        return true;
    }

    private void expand(StatementText head, List<StatementText> body) {
        Matcher range = RANGE.matcher(head.text());
        if (!range.find()) {
            add(indexed(head, OptionalInt.empty()));
            return;
        }
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        if (Math.abs(last - first) > ModelLimits.NAMES) {
            throw head.place(range.start()).fault("this array is too long: the limit is " + ModelLimits.NAMES);
        }
        for (int step = 0; step <= Math.abs(last - first); step++) {
            for (StatementText line : body) {
                add(indexed(line, OptionalInt.of(first + step * Integer.signum(last - first))));
            }
        }
    }

    private void add(StatementText statement) {
        characters += statement.text().length();
        if (statements.size() >= MOST_STATEMENTS || characters > 2L * ModelLimits.TOKENS) {
            throw statement.fault("with its arrays expanded the file is too large: the limits are " + MOST_STATEMENTS
                    + " statements and " + 2 * ModelLimits.TOKENS + " characters");
        }
        statements.add(statement);
    }

    /** The line with each pair of square brackets replaced by its number. XPPAUT lets the line's end close one. */
    private StatementText indexed(StatementText line, OptionalInt index) {
        String text = line.text();
        StatementText.Joiner joiner = new StatementText.Joiner();
        int position = 0;
        boolean ranged = false;
        for (int open = text.indexOf('['); open >= 0; open = text.indexOf('[', position)) {
            int close = text.indexOf(']', open);
            StatementText inside = line.part(open + 1, close < 0 ? text.length() : close);
            boolean range = !ranged
                    && close > 0
                    && RANGE.matcher(text).region(open, close + 1).matches();
            ranged |= range;
            joiner.copy(line, position, open);
            joiner.insert(Long.toString(range ? index.orElseThrow() : value(inside, index)), line, open);
            position = close < 0 ? text.length() : close + 1;
        }
        joiner.copy(line, position, text.length());
        return joiner.line(line);
    }

    private static long value(StatementText inside, OptionalInt index) {
        Matcher form = INDEX.matcher(inside.text().replace(" ", ""));
        if (!form.matches()) {
            throw inside.fault("XPPAUT misreads the index [" + inside.shown()
                    + "]: it knows only [2], [j], [j+2], [j-2], [j*2], and one range such as [1..9] in a line");
        } else if (form.group(1) != null) {
            return Long.parseLong(form.group(1));
        }
        long j = index.orElseThrow(() -> inside.fault("j has no range here: write one, as in x[1..9]'=-x[j]"));
        if (form.group(2) == null) {
            return j;
        }
        long operand = Long.parseLong(form.group(3));
        return switch (form.group(2)) {
            case "+" -> j + operand;
            case "-" -> j - operand;
            default -> j * operand;
        };
    }
}
