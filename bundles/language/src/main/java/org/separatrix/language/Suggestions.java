package org.separatrix.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a user meant by a name that is not known. */
public final class Suggestions {
    private static final int FIRST_GREEK_LETTER = 'α';
    private static final String GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi"
            + " omicron pi rho sigma sigma tau upsilon phi chi psi omega";

    private Suggestions() {}

    /**
     * The candidate that is fewest typing slips away, if one is near enough to be meant: a slip for every three
     * letters. Case, underscores and the spelling of Greek letters are no slips.
     */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        if (name.length() > ModelLimits.NAME_LENGTH) {
            return Optional.empty();
        }
        String typed = plain(name);
        String best = null;
        int fewest = (typed.length() + 1) / 3 + 1;
        for (String candidate : candidates) {
            String known = plain(candidate);
            boolean shortened = Math.min(typed.length(), known.length()) >= 3
                    && (known.startsWith(typed) || typed.startsWith(known));
            int slips = slips(typed, known);
            slips = shortened ? Math.min(slips, (typed.length() + 1) / 3) : slips;
            if (slips < fewest) {
                best = candidate;
                fewest = slips;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of a message: "; did you mean alpha?", or the empty string. */
    public static String hint(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(meant -> "; did you mean " + meant + "?")
                .orElse("");
    }

    /** A name with its Greek letters spelt out in Latin ones. */
    public static String latin(String name) {
        StringBuilder text = new StringBuilder();
        List<String> spellings = List.of(GREEK.split(" "));
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            int index = Character.toLowerCase(letter) - FIRST_GREEK_LETTER;
            if (index < 0 || index >= spellings.size()) {
                text.append(letter);
            } else {
                String spelling = spellings.get(index);
                text.append(
                        Character.isUpperCase(letter) ? Character.toUpperCase(spelling.charAt(0)) : spelling.charAt(0));
                text.append(spelling, 1, spelling.length());
            }
        }
        return text.toString();
    }

    /** The known names that, run together, spell this one, as few as possible; none if there is no way. */
    static List<String> factors(String name, Collection<String> known) {
        List<List<String>> from = new ArrayList<>();
        for (int length = 0; length <= name.length(); length++) {
            List<String> best = List.of();
            for (int cut = 0; cut < length; cut++) {
                String last = name.substring(cut, length);
                List<String> before = from.get(cut);
                if (known.contains(last)
                        && (cut == 0 || !before.isEmpty())
                        && (best.isEmpty() || before.size() + 1 < best.size())) {
                    best = new ArrayList<>(before);
                    best.add(last);
                }
            }
            from.add(best);
        }
        return from.get(name.length());
    }

    private static String plain(String name) {
        return latin(name).toLowerCase(Locale.ROOT).replace("_", "");
    }

    /** The edit distance in which a swap of two neighbours is one slip. */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
