package org.separatrix.shell.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.engine.Names;
import org.separatrix.language.Decoding;

/** One statement of a study: a keyword, and the rest of its line and of the indented lines after it. */
record StudyStatement(String file, int number, Keyword keyword, String rest) {
    /** The version of the format that this code reads. */
    static final int FORMAT = 1;

    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern WORD = Pattern.compile("\\G\\s*(?:\"([^\"]*)\"|([^\\s\"]+))");

    enum Keyword {
        FORMAT,
        TITLE,
        MODEL,
        SECTION,
        TEXT,
        RUN,
        REPORT,
        FIGURE,
        PANEL;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The statements of a file. */
    static List<StudyStatement> read(String file, byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new InputException(file, 0, 0, "too large: a study has at most " + (MOST_BYTES >> 20) + " MB");
        }
        List<StudyStatement> lines = new ArrayList<>();
        List<String> texts =
                Decoding.text(file, content).replace('\u00A0', ' ').lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i).strip();
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            if (Character.isWhitespace(texts.get(i).charAt(0)) && !lines.isEmpty()) {
                StudyStatement last = lines.remove(lines.size() - 1);
                lines.add(new StudyStatement(file, last.number, last.keyword, (last.rest + " " + text).strip()));
            } else {
                lines.add(begin(file, i + 1, text));
            }
        }
        return lines;
    }

    private static StudyStatement begin(String file, int number, String text) {
        String[] parts = text.split("\\s+", 2);
        for (Keyword keyword : Keyword.values()) {
            if (keyword.word().equals(parts[0])) {
                return new StudyStatement(file, number, keyword, parts.length > 1 ? parts[1] : "").checked();
            }
        }
        List<String> known = Stream.of(Keyword.values()).map(Keyword::word).toList();
        throw new InputException(
                file,
                number,
                1,
                Names.unknown("keyword", parts[0], known).reason() + " (to go on with a line, indent the next)");
    }

    private StudyStatement checked() {
        if (keyword == Keyword.FORMAT && !rest.equals(Integer.toString(FORMAT))) {
            throw fault("this Separatrix reads studies of format " + FORMAT + "; a later format needs a newer one");
        }
        return this;
    }

    /** The rest as words, of which there must be one. Double quotes keep spaces within a word. */
    List<String> words() {
        String text = rest.replaceAll("[“”]", "\"");
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        int end = 0;
        while (word.find()) {
            String part = word.group(1) == null ? word.group(2) : word.group(1);
            boolean joined = !words.isEmpty() && !Character.isWhitespace(text.charAt(end));
            words.add(joined ? words.remove(words.size() - 1) + part : part);
            end = word.end();
        }
        if (end < text.length() || words.isEmpty()) {
            throw fault(text.isEmpty() ? keyword.word() + " needs a name after it" : "a quotation mark is not closed");
        }
        return words;
    }

    /** Whether this statement shows a part of the last result. */
    boolean showsResult() {
        return keyword == Keyword.REPORT || keyword == Keyword.FIGURE;
    }

    InputException fault(String reason) {
        return new InputException(file, number, 0, reason);
    }

    /** Does something for this line, and gives bad input that has no place of its own the line's. */
    <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw fault.line() > 0 ? fault : fault(String.valueOf(fault.getMessage()));
        } catch (ComputationException failure) {
            throw new ComputationException(file + ":" + number + ": " + failure.getMessage(), failure);
        }
    }
}
