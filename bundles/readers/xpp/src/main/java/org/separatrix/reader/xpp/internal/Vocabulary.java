package org.separatrix.reader.xpp.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.api.model.Function;
import org.separatrix.language.Place;

/** XPPAUT's built-in names, in lower case. */
final class Vocabulary {
    private static final Map<String, Function> FUNCTIONS = new HashMap<>();
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "delay", "delays",
            "del_shft", "delays",
            "ran", "random numbers (noise)",
            "normal", "random numbers (noise)",
            "poisson", "random numbers (noise)",
            "ishift", "addresses of variables");
    private static final Set<String> OTHER_WORDS =
            Set.of(("t pi if then else not sum of shift sqrt int set hom_bcs start"
                            + " end endif endsum enddelay endshift endishift mouse_x mouse_y mouse_vx mouse_vy nxxqq")
                    .split(" "));

    static {
        String shared = "exp ln log10 sin cos tan asin acos atan atan2 sinh cosh tanh abs sign min max heav ceil mod"
                + " erf erfc lgamma besselj bessely besseli";
        List<String> spellings = List.of(shared.split(" "));
        for (Function function : Function.values()) {
            if (spellings.contains(function.spelling())) {
                FUNCTIONS.put(function.spelling(), function);
            }
        }
        FUNCTIONS.put("log", Function.LN);
        FUNCTIONS.put("flr", Function.FLOOR);
    }

    private Vocabulary() {}

    /** The function of this name. One that has no meaning in an ordinary differential equation is refused. */
    static Optional<Function> function(String key, Place place) {
        if (UNSUPPORTED.containsKey(key)) {
            throw place.unsupported(UNSUPPORTED.get(key));
        }
        return Optional.ofNullable(FUNCTIONS.get(key));
    }

    static boolean isReserved(String key) {
        return FUNCTIONS.containsKey(key)
                || UNSUPPORTED.containsKey(key)
                || OTHER_WORDS.contains(key)
                || key.matches("arg[0-9]+");
    }
}
