package org.separatrix.shell.render.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

/**
 * The parts of a report. Each of the API's records is an object with a field for each component, and a block or a mark
 * has its {@code kind} besides; the API promises those names. What a block would make on demand is stored as made.
 */
final class StoredParts {
    /** The API's own blocks and marks, which are all that a file can ask for: {@code DataSet} by {@code data-set}. */
    private static final Map<Class<?>, String> KINDS = Stream.of(Block.class, Mark.class)
            .flatMap(family -> Stream.of(family.getClasses()).filter(family::isAssignableFrom))
            .collect(Collectors.toMap(
                    kind -> kind,
                    kind -> kind.getSimpleName().replaceAll("\\B(?=[A-Z])", "-").toLowerCase(Locale.ROOT)));

    /** Java would make them anew for each mark. */
    private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

    /** More arrowheads than this cannot be told apart on one path. */
    private static final int MOST_ARROWS = 10_000;

    private StoredParts() {}

    static Object store(Object part) {
        if (part instanceof List<?> items) {
            return JsonTree.<Object>each(
                    items.stream().filter(StoredParts::isShown).toList(), StoredParts::store);
        } else if (part instanceof double[][] rows) {
            return Arrays.asList(rows);
        } else if (part instanceof Supplier<?> later) {
            return store(later.get());
        } else if (part instanceof Enum<?> constant) {
            return JsonPart.spelling(constant);
        } else if (part instanceof Text text) {
            return StoredValues.storeText(text);
        } else if (part instanceof Expr formula) {
            return StoredFormulas.store(formula);
        } else if (part instanceof Figure figure) {
            return StoredFigures.store(figure);
        } else if (part instanceof Style style) {
            return StoredFigures.store(style);
        }
        return part instanceof Record whole ? fields(whole) : part;
    }

    /** No format shows a plug-in's own kind of block or mark. */
    private static boolean isShown(Object part) {
        return !(part instanceof Block || part instanceof Mark) || KINDS.containsKey(part.getClass());
    }

    private static Map<String, @Nullable Object> fields(Record whole) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (KINDS.containsKey(whole.getClass())) {
            fields.put("kind", KINDS.get(whole.getClass()));
        }
        try {
            for (RecordComponent component : COMPONENTS.computeIfAbsent(whole.getClass(), Class::getRecordComponents)) {
                Object value = component.getAccessor().invoke(whole);
                fields.put(component.getName(), holdsValues(component) ? StoredValues.store(value) : store(value));
            }
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
        return fields;
    }

    /** The rows of a data set hold values of any type. */
    private static boolean holdsValues(RecordComponent component) {
        return component.getType() == Iterable.class;
    }

    static <T> T restore(JsonPart part, Class<T> type) {
        return type.cast(ofClass(part, type));
    }

    private static Object ofType(JsonPart part, Type type) {
        if (!(type instanceof ParameterizedType holder)) {
            return ofClass(part, (Class<?>) type);
        }
        Type content = holder.getActualTypeArguments()[0];
        if (holder.getRawType() == List.class) {
            return part.list(item -> ofType(item, content));
        }
        Object made = ofType(part, content);
        return (Supplier<Object>) () -> made;
    }

    private static Object ofClass(JsonPart part, Class<?> type) {
        if (type == double[].class) {
            return part.numbers(2);
        } else if (type == double.class) {
            return part.number();
        } else if (type == boolean.class) {
            return part.flag();
        } else if (type == String.class) {
            return part.string();
        } else if (type.isEnum()) {
            return part.constant(type);
        } else if (type == Text.class) {
            return StoredValues.restoreText(part);
        } else if (type == Expr.class) {
            return StoredFormulas.restore(part);
        } else if (type == Figure.class) {
            return StoredFigures.figure(part);
        } else if (type == Style.class) {
            return StoredFigures.style(part);
        } else if (type.isRecord()) {
            return construct(part, type);
        }
        return construct(
                part, part.get("kind").oneOf(KINDS.keySet().stream().filter(type::isAssignableFrom), KINDS::get));
    }

    private static Object construct(JsonPart part, Class<?> type) {
        RecordComponent[] components = COMPONENTS.computeIfAbsent(type, Class::getRecordComponents);
        Class<?>[] types = new Class<?>[components.length];
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            values[i] = field(part.get(components[i].getName()), components[i]);
        }
        try {
            return type.getConstructor(types).newInstance(values);
        } catch (InvocationTargetException refused) {
            throw part.fault("is not valid: " + refused.getTargetException().getMessage());
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The type of a component says what may stand there, but for these few. */
    private static Object field(JsonPart part, RecordComponent component) {
        return switch (component.getName()) {
            case "arrows" -> part.integer(0, MOST_ARROWS);
            case "vectors" -> part.list(vector -> vector.numbers(4));
            case "values" -> cells(part);
            default ->
                holdsValues(component)
                        ? part.list(row -> row.list(StoredValues::restore))
                        : ofType(part, component.getGenericType());
        };
    }

    private static double[][] cells(JsonPart part) {
        double[][] rows = part.list(row -> row.numbers(0)).toArray(double[][]::new);
        if (Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw part.fault("must have rows of one length");
        }
        return rows;
    }
}
