package org.separatrix.shell.server.internal.http;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.shell.server.internal.work.HttpProblem;

/** Picks the format of an answer: by {@code ?format=}, else by Accept as in RFC 9110, with JSON first among equals. */
final class Negotiation {
    private static final Pattern QUALITY = Pattern.compile(";\\s*q=([01](\\.\\d{0,3})?)");

    /** Among formats of equal quality, the one that the client named most exactly wins. */
    private record Preference(double quality, int exactness) {}

    private Negotiation() {}

    /** One of the keys of {@code offered}, which maps formats to their media types. */
    static String format(Optional<String> named, Optional<String> accept, Map<String, String> offered) {
        String ranges = accept.filter(text -> !text.isBlank()).orElse("*/*").toLowerCase(Locale.ROOT);
        Comparator<Map.Entry<String, String>> liking = Comparator.comparing(
                entry -> preference(entry.getValue(), ranges),
                Comparator.comparingDouble(Preference::quality).thenComparingInt(Preference::exactness));
        Optional<String> chosen = named.isPresent()
                ? named.filter(offered::containsKey)
                : offered.entrySet().stream()
                        .filter(entry -> preference(entry.getValue(), ranges).quality() > 0)
                        .max(liking.thenComparing(entry -> entry.getKey().equals("json"))
                                .thenComparing(Map.Entry::getKey))
                        .map(Map.Entry::getKey);
        return chosen.orElseThrow(() -> new HttpProblem(
                HttpProblem.Kind.NOT_ACCEPTABLE,
                "the formats are " + String.join(", ", new TreeSet<>(offered.keySet()))));
    }

    private static Preference preference(String mediaType, String ranges) {
        Preference best = new Preference(0, 0);
        for (String range : ranges.split(",", -1)) {
            String type = range.split(";", -1)[0].strip();
            int exactness = type.equals(mediaType)
                    ? 3
                    : type.equals(mediaType.replaceFirst("/.*", "/*")) ? 2 : type.equals("*/*") ? 1 : 0;
            if (exactness > best.exactness()) {
                Matcher quality = QUALITY.matcher(range);
                best = new Preference(quality.find() ? Double.parseDouble(quality.group(1)) : 1, exactness);
            }
        }
        return best;
    }
}
