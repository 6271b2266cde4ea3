package org.separatrix.reader.xpp.internal;

import java.util.Arrays;
import org.separatrix.api.InputException;
import org.separatrix.language.Decoding;
import org.separatrix.language.Place;

/** A piece of a statement, joined from continuation lines or expanded from an array, that knows where it came from. */
final class StatementText {
    private static final int LONGEST_QUOTATION = 40;

    private final String file;
    private final String text;

    /** For each character and for the end: the line in the upper half, the column in the lower. */
    private final long[] origins;

    private final int offset;

    private StatementText(String file, String text, long[] origins, int offset) {
        this.file = file;
        this.text = text;
        this.origins = origins;
        this.offset = offset;
    }

    static StatementText of(String file, int number, String text) {
        long[] origins = new long[text.length() + 1];
        Arrays.setAll(origins, index -> (long) number << Integer.SIZE | index + 1);
        return new StatementText(file, text, origins, 0);
    }

    String text() {
        return text;
    }

    /** The text for a message. */
    String shown() {
        return Decoding.printable(
                text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text);
    }

    StatementText from(int start) {
        return part(start, text.length());
    }

    /** A part, without the white space around it. */
    StatementText part(int start, int end) {
        int first = start;
        int last = end;
        while (first < last && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        while (first < last && Character.isWhitespace(text.charAt(last - 1))) {
            last--;
        }
        return new StatementText(file, text.substring(first, last), origins, offset + first);
    }

    Place place(int index) {
        long origin = origins[offset + index];
        return new Place(file, (int) (origin >> Integer.SIZE), (int) origin);
    }

    InputException fault(String reason) {
        return place(0).fault(reason);
    }

    InputException unsupported(String features) {
        return place(0).unsupported(features);
    }

    /** Puts a line together from pieces of others. */
    static final class Joiner {
        private final StringBuilder text = new StringBuilder();
        private long[] origins = new long[16];

        void copy(StatementText line, int start, int end) {
            reserve(end - start);
            System.arraycopy(line.origins, line.offset + start, origins, text.length(), end - start + 1);
            text.append(line.text, start, end);
        }

        void insert(String piece, StatementText line, int index) {
            reserve(piece.length());
            Arrays.fill(origins, text.length(), text.length() + piece.length() + 1, line.origins[line.offset + index]);
            text.append(piece);
        }

        private void reserve(int more) {
            if (text.length() + more >= origins.length) {
                origins = Arrays.copyOf(origins, 2 * (text.length() + more));
            }
        }

        StatementText line(StatementText like) {
            return new StatementText(like.file, text.toString(), origins, 0).from(0);
        }
    }
}
