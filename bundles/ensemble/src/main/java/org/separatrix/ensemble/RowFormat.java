package org.separatrix.ensemble;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lines of a sweep's CSV file. Numbers have 15 significant digits, written here because Java's own digits are slow
 * and differ between its versions, while a file must not depend on where it was made.
 */
public final class RowFormat {
    private static final int DIGITS = 15;
    private static final long TOO_LARGE = 1_000_000_000_000_000L;
    private static final int LONGEST_CELL = 24;
    private static final int LARGEST_POWER = 308;
    private static final double[] POWERS = new double[LARGEST_POWER + 1];
    private static final String[] ENDINGS = new String[Batch.endings()];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            // Powers of ten are exact up to the 22nd.
            POWERS[i] = i <= 22 ? POWERS[i - 1] * 10 : StrictMath.pow(10, i);
        }
        for (int code = 0; code < ENDINGS.length; code++) {
            ENDINGS[code] = IntegrationOptions.word(Batch.ending(code));
        }
    }

    private RowFormat() {}

    /** The first line, without its end. Whatever a spreadsheet could take for more than a name is replaced. */
    public static String header(List<String> columns) {
        return columns.stream()
                .map(name -> name.replaceAll("[^\\p{L}\\p{M}\\p{N}_'.]", "_"))
                .collect(Collectors.joining(","));
    }

    /** The word for the code of an ending. */
    public static String ending(int code) {
        return ENDINGS[code];
    }

    /** The lines of rows of this width. What is not finite leaves its cell empty. */
    public static byte[] lines(double[] rows, int width) {
        byte[] text = new byte[rows.length * LONGEST_CELL];
        int end = 0;
        for (int first = 0; first < rows.length; first += width) {
            end = line(rows, first, width, text, end);
        }
        return Arrays.copyOf(text, end);
    }

    private static int line(double[] rows, int first, int width, byte[] text, int start) {
        int end = start;
        for (int i = first; i < first + width - 1; i++) {
            end = Double.isFinite(rows[i]) ? number(rows[i], text, end) : end;
            text[end++] = ',';
        }
        end = word(ENDINGS[(int) rows[first + width - 1]], text, end);
        text[end] = '\n';
        return end + 1;
    }

    private static int word(String word, byte[] text, int start) {
        byte[] bytes = word.getBytes(StandardCharsets.ISO_8859_1);
        System.arraycopy(bytes, 0, text, start, bytes.length);
        return start + bytes.length;
    }

    private static int number(double value, byte[] text, int start) {
        if (value == 0) {
            text[start] = '0';
            return start + 1;
        }
        double size = Math.abs(value);
        text[start] = '-';
        int first = value < 0 ? start + 1 : start;
        // From the binary exponent, the decimal one or one less; for a subnormal number, far too large.
        int exponent = (int) Math.floor(Math.getExponent(size) * 0.30102999566398);
        long digits = scaled(size, exponent);
        while (digits < TOO_LARGE / 10) {
            digits = scaled(size, --exponent);
        }
        while (digits >= TOO_LARGE) {
            digits = scaled(size, ++exponent);
        }
        boolean plain = exponent >= -4 && exponent < DIGITS;
        int end = digits(digits, plain ? exponent + 1 : 1, text, first);
        return plain ? end : word("e" + exponent, text, end);
    }

    private static long scaled(double size, int exponent) {
        int power = DIGITS - 1 - exponent;
        if (power > LARGEST_POWER) {
            return Math.round(size * POWERS[LARGEST_POWER] * POWERS[power - LARGEST_POWER]);
        }
        return Math.round(power >= 0 ? size * POWERS[power] : size / POWERS[-power]);
    }

    /** Writes the digits with so many of them before the point, and drops the zeros after the last other digit. */
    private static int digits(long digits, int whole, byte[] text, int start) {
        int point = start + Math.max(1, whole);
        int end = point + 1 + DIGITS - whole;
        long rest = digits;
        for (int i = end - 1; i >= start; i--) {
            if (i != point) {
                long next = rest / 10;
                text[i] = (byte) ('0' + rest - 10 * next);
                rest = next;
            }
        }
        text[point] = '.';
        while (text[end - 1] == '0') {
            end--;
        }
        return end == point + 1 ? point : end;
    }

    /** The code of a line's ending, or -1 unless the line, without its end, is a whole row of this width. */
    public static int endingOf(String line, int width) {
        int last = line.lastIndexOf(',');
        int cells = 1;
        for (int i = 0; i <= last; i++) {
            char c = line.charAt(i);
            cells += c == ',' ? 1 : 0;
            if (c != 'e' && (c < ',' || c > '9' || c == '/')) {
                return -1;
            }
        }
        return cells == width ? Arrays.asList(ENDINGS).indexOf(line.substring(last + 1)) : -1;
    }

    /** The numbers of a whole row, with the code of its ending last. */
    public static double[] parse(String line, int width) {
        String[] cells = line.split(",", -1);
        double[] row = new double[width];
        for (int i = 0; i < width - 1; i++) {
            row[i] = cells[i].isEmpty() ? Double.NaN : Double.parseDouble(cells[i]);
        }
        row[width - 1] = Arrays.asList(ENDINGS).indexOf(cells[width - 1]);
        return row;
    }
}
