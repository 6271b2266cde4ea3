package org.separatrix.reader.xpp.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.separatrix.language.Place;

/** The warnings about one file, each given once although an array or a function repeats its line. */
final class Notes {
    private static final int MOST_SHOWN = 30;

    private final Map<Place, String> notes = new LinkedHashMap<>();

    void add(Place place, String note) {
        notes.putIfAbsent(place, "line " + place.line() + ": " + note);
    }

    List<String> all() {
        Stream<String> sorted = notes.entrySet().stream()
                .sorted((first, second) ->
                        Integer.compare(first.getKey().line(), second.getKey().line()))
                .map(Map.Entry::getValue)
                .limit(MOST_SHOWN);
        int more = notes.size() - MOST_SHOWN;
        return Stream.concat(sorted, more > 0 ? Stream.of("and " + more + " more warnings like these") : Stream.of())
                .toList();
    }
}
