package org.separatrix.shell.render.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.InputException;

/**
 * A value in the JSON of a stored report. It knows the way to itself, so that a fault can say where it lies.
 *
 * @param step its key or index in its parent
 */
record JsonPart(@Nullable Object value, @Nullable JsonPart parent, Object step) {
    private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

    /** How a constant is spelt in the file: {@code DASH_DOT} as {@code dash-dot}. */
    static String spelling(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    InputException fault(String what) {
        return new InputException("the report is damaged: " + path() + " " + what);
    }

    private String path() {
        return parent == null ? "" : parent.path() + "/" + step;
    }

    Map<?, ?> fields() {
        return as(Map.class, "an object");
    }

    JsonPart get(String key) {
        JsonPart field = new JsonPart(fields().get(key), this, key);
        if (!fields().containsKey(key)) {
            throw field.fault("is missing");
        }
        return field;
    }

    <T extends @Nullable Object> List<T> list(Function<JsonPart, T> restore) {
        List<T> restored = new ArrayList<>();
        for (Object item : as(List.class, "a list")) {
            restored.add(restore.apply(new JsonPart(item, this, restored.size())));
        }
        return Collections.unmodifiableList(restored);
    }

    String string() {
        return as(String.class, "a string");
    }

    boolean flag() {
        return as(Boolean.class, "true or false");
    }

    double number() {
        return value instanceof String word && NOT_FINITE.contains(word)
                ? Double.parseDouble(word)
                : as(Number.class, "a number").doubleValue();
    }

    /** A list of at least so many numbers. */
    double[] numbers(int least) {
        double[] numbers =
                list(JsonPart::number).stream().mapToDouble(number -> number).toArray();
        if (numbers.length < least) {
            throw fault("must have at least " + least + " numbers");
        }
        return numbers;
    }

    int integer(int least, int most) {
        if (value instanceof Integer whole && whole >= least && whole <= most) {
            return whole;
        }
        throw fault("must be a whole number from " + least + " to " + most);
    }

    <E> E constant(Class<E> kind) {
        return oneOf(Stream.of(kind.getEnumConstants()), JsonPart::spelling);
    }

    /** The choice that this part spells. */
    <T> T oneOf(Stream<T> choices, Function<T, @Nullable String> spelling) {
        return choices.filter(choice -> value != null && value.equals(spelling.apply(choice)))
                .findFirst()
                .orElseThrow(this::unknown);
    }

    InputException unknown() {
        return fault("is of no known kind");
    }

    /** What a constructor makes of this part; if it refuses, the fault is laid here. */
    <T> T checked(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException | ArithmeticException refused) {
            throw fault("is not valid: " + refused.getMessage());
        }
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw fault("must be " + expected);
        }
        return type.cast(Objects.requireNonNull(value));
    }
}
