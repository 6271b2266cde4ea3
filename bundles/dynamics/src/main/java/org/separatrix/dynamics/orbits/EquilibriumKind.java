package org.separatrix.dynamics.orbits;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.separatrix.api.local.Eigenvalue;
import org.separatrix.api.local.Sign;

/** How orbits behave near an equilibrium. Numerics and pictures branch on this, and never on a classifier's spelling. */
public enum EquilibriumKind {
    STABLE_NODE(0, 1),
    STABLE_DEGENERATE_NODE(0, 1),
    STABLE_FOCUS(0, 1),
    UNSTABLE_NODE(0, -1),
    UNSTABLE_DEGENERATE_NODE(0, -1),
    UNSTABLE_FOCUS(0, -1),
    SADDLE(0, 0),
    SADDLE_FOCUS(0, 0),
    STABLE_WEAK_NODE(1, 1),
    UNSTABLE_WEAK_NODE(1, -1),
    WEAK_SADDLE(1, 0),
    SADDLE_NODE(1, 0),
    /** A point of a curve of equilibria. */
    DEGENERATE_SADDLE_NODE(1, 0),
    STABLE_WEAK_FOCUS(2, 1),
    UNSTABLE_WEAK_FOCUS(2, -1),
    CENTER(2, 0),
    BOGDANOV_TAKENS(2, 0),
    /** Not hyperbolic, and known only to attract. */
    STABLE_NONHYPERBOLIC(-1, 1),
    /** Not hyperbolic, and left undecided by the classifiers. */
    NONHYPERBOLIC(-1, 0),
    /** Not hyperbolic, under a name whose meaning is not known, and with no coefficient that decides. */
    UNKNOWN(-1, 0);

    private final int critical;
    private final int attraction;

    /**
     * @param critical the eigenvalues on the imaginary axis; -1 for any number but none
     * @param attraction the direction of time in which it attracts; 0 for neither
     */
    EquilibriumKind(int critical, int attraction) {
        this.critical = critical;
        this.attraction = attraction;
    }

    /** The kind by the signs of the eigenvalues; nothing unless they show the point to be hyperbolic. */
    public static Optional<EquilibriumKind> hyperbolic(List<Eigenvalue> eigenvalues) {
        long rising = count(eigenvalues, Sign.POSITIVE);
        long falling = count(eigenvalues, Sign.NEGATIVE);
        boolean spirals = eigenvalues.stream().anyMatch(value -> value.imaginarySign() == Sign.POSITIVE);
        boolean twice = eigenvalues.size() == 2 && eigenvalues.get(0).multiplicity() == 2;
        if (rising + falling < eigenvalues.size()) {
            return Optional.empty();
        } else if (rising == 0) {
            return Optional.of(spirals ? STABLE_FOCUS : twice ? STABLE_DEGENERATE_NODE : STABLE_NODE);
        } else if (falling == 0) {
            return Optional.of(spirals ? UNSTABLE_FOCUS : twice ? UNSTABLE_DEGENERATE_NODE : UNSTABLE_NODE);
        }
        return Optional.of(spirals ? SADDLE_FOCUS : SADDLE);
    }

    private static long count(List<Eigenvalue> eigenvalues, Sign realSign) {
        return eigenvalues.stream().filter(each -> each.realSign() == realSign).count();
    }

    /** Its name in results, such as {@code stable-weak-focus}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How many eigenvalues it has on the imaginary axis; -1 if that may be any number but none. */
    int critical() {
        return critical;
    }

    /** Whether it draws in all orbits near it, in a direction of time, given that no eigenvalue drives them away. */
    public boolean attracts(int time) {
        return attraction * time > 0;
    }

    /** Whether it is a node with one double eigenvalue, which the least change may turn into a focus. */
    public boolean isDegenerateNode() {
        return this == STABLE_DEGENERATE_NODE || this == UNSTABLE_DEGENERATE_NODE;
    }

    /** Whether it is a saddle or a saddle-node of any sort. */
    public boolean isSaddleLike() {
        return EnumSet.of(SADDLE, SADDLE_FOCUS, WEAK_SADDLE, SADDLE_NODE, DEGENERATE_SADDLE_NODE)
                .contains(this);
    }

    /** Whether, in the plane, it may have the index +1 that a cycle needs inside it. */
    public boolean mayHaveIndexOne() {
        return !isSaddleLike() && this != BOGDANOV_TAKENS;
    }
}
