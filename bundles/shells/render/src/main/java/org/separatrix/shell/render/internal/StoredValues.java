package org.separatrix.shell.render.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;

/**
 * The values in a result's data, in texts and in data sets. Null, booleans, strings, lists, whole numbers and finite
 * doubles are their JSON. Any other is an object with one field, whose key says what it is.
 */
final class StoredValues {
    private StoredValues() {}

    static @Nullable Object store(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return storeNumber(number);
        } else if (value instanceof Map<?, ?> map) {
            return Map.of("map", storeAll(map));
        } else if (value instanceof Iterable<?> items) {
            return JsonTree.<Object>each(items, StoredValues::store);
        } else if (value instanceof Object[] items) {
            return store(Arrays.asList(items));
        } else if (value instanceof double[] numbers) {
            return Map.of("doubles", numbers);
        } else if (value instanceof Complex complex) {
            return Map.of("complex", new double[] {complex.getReal(), complex.getImaginary()});
        } else if (value instanceof Expr formula) {
            return Map.of("formula", StoredFormulas.store(formula));
        } else if (value instanceof Text text) {
            return Map.of("text", storeText(text));
        }
        return value.toString();
    }

    private static Object storeNumber(Number number) {
        if (number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte) {
            return number;
        } else if (number instanceof BigInteger) {
            return Map.of("integer", number.toString());
        } else if (number instanceof BigDecimal) {
            return Map.of("decimal", number.toString());
        } else if (number instanceof Float) {
            return Map.of("float", number.doubleValue());
        }
        double value = number.doubleValue();
        return Double.isFinite(value) ? Double.valueOf(value) : Map.of("double", value);
    }

    static @Nullable Object restore(JsonPart part) {
        if (part.value() instanceof List) {
            return part.list(StoredValues::restore);
        } else if (!(part.value() instanceof Map<?, ?> tagged)) {
            return part.value();
        } else if (tagged.size() != 1) {
            throw part.fault("must have one field");
        } else {
            String tag = String.valueOf(tagged.keySet().iterator().next());
            return restore(tag, part.get(tag));
        }
    }

    private static Object restore(String tag, JsonPart content) {
        return switch (tag) {
            case "map" -> restoreAll(content);
            case "doubles" -> content.numbers(0);
            case "complex" -> new Complex(content.numbers(2)[0], content.numbers(2)[1]);
            case "formula" -> StoredFormulas.restore(content);
            case "text" -> restoreText(content);
            case "integer" -> StoredFormulas.whole(content);
            case "decimal" -> content.checked(() -> new BigDecimal(StoredFormulas.digits(content)));
            case "float" -> Float.valueOf((float) content.number());
            case "double" -> Double.valueOf(content.number());
            default -> throw content.unknown();
        };
    }

    static Map<String, @Nullable Object> storeAll(Map<?, ?> values) {
        Map<String, @Nullable Object> stored = new LinkedHashMap<>();
        values.forEach((key, value) -> stored.put(String.valueOf(key), store(value)));
        return stored;
    }

    static Map<String, @Nullable Object> restoreAll(JsonPart part) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Object key : part.fields().keySet()) {
            values.put(key.toString(), restore(part.get(key.toString())));
        }
        return Collections.unmodifiableMap(values);
    }

    static Object storeText(Text text) {
        return JsonTree.each(text.parts(), StoredValues::store);
    }

    static Text restoreText(JsonPart part) {
        return new Text(part.list(StoredValues::restorePhrase));
    }

    private static Object restorePhrase(JsonPart part) {
        Object value = restore(part);
        if (value instanceof String || value instanceof Number || value instanceof Complex || value instanceof Expr) {
            return value;
        }
        throw part.fault("must be words, a number or a formula");
    }
}
