package org.separatrix.dynamics.local;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.scalar.Scalar;

/** What a change α of one parameter does to an equilibrium with a simple zero eigenvalue. */
public enum Unfolding {
    /** w' = d α + a w²: two equilibria meet and vanish. */
    FOLD,
    /** w' = b α w + a w²: two branches cross. */
    TRANSCRITICAL,
    /** w' = b α w + c w³: a branch turns where it crosses another. */
    PITCHFORK,
    /** The point is not moved off its bifurcation, to second order in α. */
    NONE,
    /** Something else, such as the birth of an isola or a passage through a cusp. */
    DEGENERATE,
    /** A coefficient is within its error of zero. */
    UNDECIDED;

    static Unfolding ofPush(Scalar d, Scalar quadratic) {
        if (d.mayBeZero()) {
            return UNDECIDED;
        }
        return quadratic.vanishes() ? DEGENERATE : quadratic.mayBeZero() ? UNDECIDED : FOLD;
    }

    /** Branches cross where a w² + b w α + c α² has two real factors. */
    static Unfolding ofQuadratic(Scalar a, Scalar b, Scalar c) {
        Scalar discriminant = b.pow(2).minus(a.times(c).times(4));
        if (discriminant.vanishes()) {
            return NONE;
        }
        if (a.mayBeZero() || discriminant.mayBeZero()) {
            return UNDECIDED;
        }
        return discriminant.sign() == Sign.NEGATIVE ? DEGENERATE : TRANSCRITICAL;
    }

    static Unfolding ofCubic(Scalar b, Scalar c, Scalar cubic) {
        if (b.vanishes()) {
            return c.vanishes() ? NONE : c.mayBeZero() ? UNDECIDED : DEGENERATE;
        }
        if (cubic.vanishes()) {
            return DEGENERATE;
        }
        return b.mayBeZero() || cubic.mayBeZero() ? UNDECIDED : PITCHFORK;
    }

    /** The name in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Unfoldings by their names in results. */
    public static Map<String, String> ids(Map<String, Unfolding> unfoldings) {
        Map<String, String> ids = new LinkedHashMap<>();
        unfoldings.forEach((parameter, kind) -> ids.put(parameter, kind.id()));
        return ids;
    }

    /** A sentence, after a space, for each bifurcation that some parameter gives. */
    public static String describe(Map<String, Unfolding> unfoldings) {
        StringBuilder text = new StringBuilder();
        for (Unfolding kind : List.of(FOLD, TRANSCRITICAL, PITCHFORK)) {
            List<String> names = unfoldings.keySet().stream()
                    .filter(name -> unfoldings.get(name) == kind)
                    .toList();
            if (!names.isEmpty()) {
                int last = names.size() - 1;
                String others = last == 0 ? "" : String.join(", ", names.subList(0, last)) + " or ";
                text.append(" Varying " + others + names.get(last) + " alone gives a " + kind.id() + " bifurcation.");
            }
        }
        return text.toString();
    }
}
