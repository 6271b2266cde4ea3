package org.separatrix.ensemble;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a file of rows that may be cut short or damaged, and knows how many bytes they took. */
public final class RowReader implements Closeable {
    /** More than the header of the largest model. */
    private static final int LONGEST = 1 << 23;

    private final InputStream in;
    private byte[] buffer = new byte[1 << 14];
    private int start;
    private int end;
    private long position;

    /** Reads from a stream, which is closed with this. */
    public RowReader(InputStream in) {
        this.in = in;
    }

    /** The next line without its end, or null if no whole line is left. */
    public @Nullable String next() throws IOException {
        for (int scan = start; ; scan++) {
            if (scan == end) {
                scan -= start;
                if (!refill()) {
                    return null;
                }
            }
            if (buffer[scan] == '\n') {
                String line = new String(buffer, start, scan - start, StandardCharsets.UTF_8);
                position += scan + 1 - start;
                start = scan + 1;
                return line;
            }
        }
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end == buffer.length && end < LONGEST) {
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        int read = Math.max(0, in.read(buffer, end, buffer.length - end));
        end += read;
        return read > 0;
    }

    /** The number of bytes in the lines read so far. */
    public long position() {
        return position;
    }

    /** Whether nothing is left, not even part of a line. */
    public boolean isAtEnd() throws IOException {
        return start == end && !refill();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
