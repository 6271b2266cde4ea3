package org.separatrix.bifurcation.diagram;

import java.util.Arrays;
import org.separatrix.api.dynamics.Stability;

/**
 * An equilibrium on a branch.
 *
 * @param value the varied parameter
 * @param state the states that conservation laws leave
 * @param spectrum the eigenvalues
 * @param feasible whether no population is negative
 * @param sectors what the blow-up says, if this is a singular origin
 */
@SuppressWarnings("ArrayRecordComponent") // vectors are never changed once shared
public record BranchEquilibrium(
        double value, double[] state, BranchSpectrum spectrum, boolean feasible, Sectors sectors) {
    /** What orbits do at an origin that no eigenvalues describe. */
    public enum Sectors {
        /** It is no such origin. */
        NONE,
        /** An open set of orbits ends there, though others may leave. */
        ATTRACTING,
        /** It is about to attract, or has just ceased to. */
        CHANGING,
        /** No open set of orbits ends there. */
        REPELLING
    }

    /** A state that is this share of its size, and has no factor to keep its digits, is a zero with rounding. */
    private static final double ROUNDING = 1e-15;

    static BranchEquilibrium of(ParameterLine line, double found, double[] unwrapped) {
        double[] place = line.field().ranges().wrapped(unwrapped);
        double value = line.space().rounded(line.index(), found);
        double[] state = new double[place.length];
        Arrays.setAll(
                state,
                i -> !line.field().hasFactor(i)
                                && Math.abs(place[i]) < ROUNDING * line.space().size(i)
                        ? 0
                        : place[i]);
        double[] p = line.parameters(value);
        BranchSpectrum spectrum = BranchSpectrum.at(line.field(), state, p);
        return new BranchEquilibrium(value, state, spectrum, line.space().feasibility(state, p) >= 0, Sectors.NONE);
    }

    /** Whether the rates have a derivative here, and so eigenvalues. */
    public boolean isSmooth() {
        return !spectrum.values().isEmpty();
    }

    BranchEquilibrium with(BranchSpectrum other) {
        return new BranchEquilibrium(value, state, other, feasible, sectors);
    }

    BranchEquilibrium with(Sectors other) {
        return new BranchEquilibrium(value, state, spectrum, feasible, other);
    }

    /** That of the eigenvalues. A singular origin counts as stable if it attracts an open set of orbits. */
    public Stability stability() {
        return switch (sectors) {
            case NONE -> spectrum.stability();
            case ATTRACTING -> Stability.STABLE;
            case CHANGING -> Stability.NEUTRAL;
            case REPELLING -> Stability.UNSTABLE;
        };
    }
}
