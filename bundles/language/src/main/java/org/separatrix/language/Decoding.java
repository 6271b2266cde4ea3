package org.separatrix.language;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;

/** Turns the bytes of a model file into text, however an editor saved it. */
public final class Decoding {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Pairs of Windows-1252 such as ß² happen to be UTF-8 for characters in this range, which no model uses. */
    private static final Pattern ACCIDENTAL = Pattern.compile("[\\u0530-\\u07FF]");

    private Decoding() {}

    /**
     * The text with {@code \n} for every line end and no byte-order mark. UTF-16 and UTF-32 are known by their mark or
     * their zero bytes; a line that is not valid UTF-8 is Windows-1252.
     */
    public static String text(String fileName, byte[] content) {
        return text(fileName, content, WINDOWS);
    }

    /** The same for a file that declares which code page it is in if it is not Unicode. */
    public static String text(String fileName, byte[] content, Charset codePage) {
        checkSize(fileName, content.length);
        String text = wide(content)
                .map(charset -> new String(content, charset))
                .or(() -> unicode(content, 0, content.length))
                .orElseGet(() -> codePage.equals(WINDOWS) ? mixed(content) : new String(content, codePage));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(fileName, 0, 0, "this is not a text file: save the model as plain text");
        }
        return normalise(text);
    }

    /** Text from a file, fit for a label or a message: control characters, which could drive a terminal, become spaces. */
    public static String printable(String text) {
        StringBuilder kept = new StringBuilder(text);
        for (int i = 0; i < kept.length(); i++) {
            if (Character.isISOControl(kept.charAt(i)) || "\u2028\u2029\uFFFE\uFFFF".indexOf(kept.charAt(i)) >= 0) {
                kept.setCharAt(i, ' ');
            }
        }
        return kept.toString().strip();
    }

    /** A model's id: the file's name without folder and ending. */
    public static String stem(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    static void checkSize(String fileName, int size) {
        if (size > ModelLimits.FILE_BYTES) {
            throw new InputException(
                    fileName, 0, 0, "the file is too large: the limit is " + (ModelLimits.FILE_BYTES >> 20) + " MB");
        }
    }

    static String normalise(String text) {
        String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        return body.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u2028', '\n')
                .replace('\u2029', '\n')
                .replace('\u0085', '\n');
    }

    private static Optional<Charset> wide(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(content, 0xFF, 0xFE) || startsWith(content, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < content.length; i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        // Equations are mostly ASCII, which has a zero in every second byte of UTF-16.
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= content.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Optional<String> unicode(byte[] content, int from, int length) {
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content, from, length))
                    .toString());
        } catch (CharacterCodingException notUnicode) {
            return Optional.empty();
        }
    }

    /** A file that was edited in two editors may have lines of both encodings. */
    private static String mixed(byte[] content) {
        StringBuilder text = new StringBuilder();
        int start = startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        boolean ascii = true;
        for (int end = start + 1; end <= content.length; end++) {
            byte last = content[end - 1];
            ascii &= last >= 0;
            if (end == content.length || last == '\n' || last == '\r') {
                Optional<String> line = ascii ? Optional.empty() : unicode(content, start, end - start);
                text.append(line.filter(found -> !ACCIDENTAL.matcher(found).find())
                        .orElse(new String(content, start, end - start, WINDOWS)));
                start = end;
                ascii = true;
            }
        }
        return text.toString();
    }

    private static boolean startsWith(byte[] content, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= content.length || (content[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
