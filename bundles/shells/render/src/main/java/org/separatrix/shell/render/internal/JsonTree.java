package org.separatrix.shell.render.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.CharConversionException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;

/** JSON as maps, iterables, arrays of doubles, strings, numbers, booleans and null. It is written in ASCII. */
final class JsonTree {
    /** Trees are walked by recursion. A model's formulas are at most 400 deep, and their derivatives somewhat more. */
    private static final int DEEPEST = 1000;

    private JsonTree() {}

    /** The items, each changed only when it is written, so that a long report is never held twice. */
    static <T> Iterable<@Nullable Object> each(Iterable<? extends T> items, Function<T, @Nullable Object> change) {
        return () -> StreamSupport.stream(items.spliterator(), false)
                .<@Nullable Object>map(change)
                .iterator();
    }

    static void write(Object tree, OutputStream out, long mostBytes) throws IOException {
        JsonGenerator json = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .build())
                .build()
                .createGenerator(new Limited(out, mostBytes));
        write(tree, json);
        json.writeRaw('\n');
        json.flush();
    }

    /** Jackson writes a double that is not finite as the string NaN, Infinity or -Infinity. */
    private static void write(@Nullable Object tree, JsonGenerator json) throws IOException {
        if (tree instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : object.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (tree instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (tree instanceof double[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else {
            json.writeObject(tree);
        }
    }

    /** The one value in a stream; bad input if there is no such value, or more than it. */
    static @Nullable Object read(InputStream in, long mostBytes) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(mostBytes)
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNestingDepth(DEEPEST)
                        .build())
                .build();
        try (JsonParser json = factory.createParser(in)) {
            if (json.nextToken() == null) {
                throw new InputException("the file is empty");
            }
            Object tree = read(json);
            if (json.nextToken() != null) {
                throw damaged(json.currentTokenLocation(), "something follows the end of the report");
            }
            return tree;
        } catch (StreamConstraintsException excess) {
            throw new InputException(
                    "too large: a report may have " + (mostBytes >> 20) + " MB, and be nested " + DEEPEST + " deep");
        } catch (JsonProcessingException broken) {
            throw damaged(broken.getLocation(), "its JSON is cut short or broken here");
        } catch (CharConversionException binary) {
            throw damaged(null, "it is no text");
        }
    }

    private static InputException damaged(@Nullable JsonLocation at, String how) {
        return new InputException(
                "",
                at == null ? 0 : Math.max(0, at.getLineNr()),
                at == null ? 0 : Math.max(0, at.getColumnNr()),
                "this is no stored report, or a damaged one: " + how);
    }

    private static @Nullable Object read(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> object = new LinkedHashMap<>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String key = json.currentName();
                    json.nextToken();
                    object.put(key, read(json));
                }
                yield object;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(json));
                }
                yield Arrays.asList(items.toArray());
            }
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> json.getNumberValue();
            case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> null;
        };
    }

    /** A stream that refuses more than so many bytes. */
    private static final class Limited extends FilterOutputStream {
        private final long most;
        private long written;

        Limited(OutputStream out, long most) {
            super(out);
            this.most = most;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            written += length;
            if (written > most) {
                throw new InputException("this result is too large for a stored report, which may have " + (most >> 20)
                        + " MB; write it as .csv or .json");
            }
            out.write(bytes, offset, length);
        }
    }
}
