package org.separatrix.algebra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Values under their names, such as the coordinates of a point, in a new map that keeps the order of the names. */
public final class ByName {
    private ByName() {}

    /** Each name with the value for its place. */
    public static <T> Map<String, T> of(List<String> names, IntFunction<T> value) {
        Map<String, T> named = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            named.put(names.get(i), value.apply(i));
        }
        return named;
    }

    /** Each name with the number in its place. */
    public static Map<String, Double> of(List<String> names, double[] values) {
        return of(names, i -> values[i]);
    }
}
