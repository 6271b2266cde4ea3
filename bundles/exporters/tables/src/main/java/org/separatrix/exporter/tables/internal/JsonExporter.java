package org.separatrix.exporter.tables.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.drawing.FileFormat;

/**
 * Writes a result's data as JSON, in ASCII so that no locale can garble it. Lists of numbers stay on one line. It uses
 * no JSON library because loading one would take a fifth of a short command's time.
 */
@Component(service = Exporter.class)
public final class JsonExporter extends FileFormat {
    private static final int LONGEST_ONE_LINE_OBJECT = 4;

    public JsonExporter() {
        super("json", "application/json", "The result's data, for programs");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Writer json = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        value(result.data(), "\n", json);
        json.write('\n');
        json.flush();
    }

    private static void value(@Nullable Object value, String indent, Writer json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            object(map, indent, json);
        } else if (value instanceof Iterable<?> items) {
            array(items, indent, json);
        } else if (value instanceof double[] numbers) {
            json.write('[');
            for (int i = 0; i < numbers.length; i++) {
                json.write(i == 0 ? "" : ", ");
                json.write(number(numbers[i]));
            }
            json.write(']');
        } else if (value instanceof Object[] items) {
            array(Arrays.asList(items), indent, json);
        } else if (value instanceof Complex complex) {
            json.append("{\"re\": ").append(number(complex.getReal()));
            json.append(", \"im\": ").append(number(complex.getImaginary())).append('}');
        } else if (value instanceof Double || value instanceof Float) {
            json.write(number(((Number) value).doubleValue()));
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            json.write(String.valueOf(value));
        } else {
            string(value.toString(), json);
        }
    }

    private static void object(Map<?, ?> map, String indent, Writer json) throws IOException {
        boolean oneLine = map.size() <= LONGEST_ONE_LINE_OBJECT && areNumbers(map.values());
        String inner = indent.concat("  ");
        boolean first = true;
        json.write('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            json.append(first ? "" : ",").append(!oneLine ? inner : first ? "" : " ");
            string(String.valueOf(entry.getKey()), json);
            json.write(": ");
            value(entry.getValue(), inner, json);
            first = false;
        }
        json.append(oneLine ? "" : indent).append('}');
    }

    private static void array(Iterable<?> items, String indent, Writer json) throws IOException {
        boolean oneLine = items instanceof Collection<?> all && areNumbers(all);
        String inner = indent.concat("  ");
        boolean first = true;
        json.write('[');
        for (Object item : items) {
            json.append(first ? "" : ",").append(!oneLine ? inner : first ? "" : " ");
            value(item, inner, json);
            first = false;
        }
        json.append(oneLine ? "" : indent).append(']');
    }

    private static boolean areNumbers(Collection<?> values) {
        for (Object value : values) {
            if (value != null && !(value instanceof Number)) {
                return false;
            }
        }
        return true;
    }

    private static String number(double value) {
        // Adding zero turns -0.0 into 0.0.
        return Double.isFinite(value) ? Double.toString(value + 0.0) : "null";
    }

    private static void string(String text, Writer json) throws IOException {
        json.write('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '"' || character == '\\') {
                json.append('\\').append(character);
            } else if (character == '\n') {
                json.write("\\n");
            } else if (character < ' ' || character > '~') {
                json.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
            } else {
                json.write(character);
            }
        }
        json.write('"');
    }
}
