package org.separatrix.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.report.Block;
import org.separatrix.drawing.Blocks;

/** Small tools for results. */
public final class Results {
    /** The version of the JSON format. */
    public static final int FORMAT = 1;

    private Results() {}

    /** A JSON object that keeps the order of its keys, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** The result with its data as a JSON parser would give it, which is the form that outsiders are promised. */
    public static Result plain(Result result) {
        Result.Builder plain = Result.builder(result.title()).addLater(result::report);
        result.data().forEach((key, value) -> plain.put(key, plainValue(value)));
        result.warnings().forEach(plain::warn);
        return plain.build();
    }

    private static @Nullable Object plainValue(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            map.forEach((key, item) -> object.put(String.valueOf(key), plainValue(item)));
            return Collections.unmodifiableMap(object);
        } else if (value instanceof Iterable<?> items) {
            List<@Nullable Object> list = new ArrayList<>();
            items.forEach(item -> list.add(plainValue(item)));
            return Collections.unmodifiableList(list);
        } else if (value instanceof double[] numbers) {
            return plainValue(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Object[] items) {
            return plainValue(Arrays.asList(items));
        } else if (value instanceof Complex complex) {
            return plainValue(object("re", complex.getReal(), "im", complex.getImaginary()));
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            return null;
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    /** The pictures of a report in order, without those inside an explorer's entries. */
    public static List<Block.Picture> pictures(List<Block> report) {
        return Blocks.all(report, Block.Picture.class);
    }

    /** The result with one picture as its whole report: that of this name, or the first of the entry with this key. */
    public static Result withFigure(Result result, String name) {
        Map<String, Block.Picture> named = new LinkedHashMap<>();
        pictures(result.report()).forEach(picture -> named.putIfAbsent(picture.name(), picture));
        List<String> known = new ArrayList<>(named.keySet());
        List<Block.Entry> entries = Blocks.all(result.report(), Block.Explorer.class).stream()
                .flatMap(explorer -> explorer.entries().stream())
                .toList();
        for (Block.Entry entry : entries) {
            known.add(entry.key());
            if (entry.key().equals(name)) {
                pictures(entry.details().get()).forEach(picture -> named.putIfAbsent(name, picture));
            }
        }
        Block.Picture chosen = named.get(name);
        if (chosen == null) {
            known.remove(name);
            throw Names.unknown("figure", name, known);
        }
        return withPicture(result, chosen);
    }

    /** The result with this picture as its whole report. */
    static Result withPicture(Result result, Block.Picture picture) {
        Result.Builder only = Result.builder(result.title()).putAll(result.data());
        result.warnings().forEach(only::warn);
        return only.add(picture).build();
    }
}
