package org.separatrix.api.dynamics;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The flat set on which a model's conserved totals keep their start values. Each total eliminates one state, and the others
 * are the coordinates. Stability and sensitivity have their meaning here, since no orbit leaves it. Without a total it is
 * the whole space, so a caller needs no second case. Immutable.
 */
@ProviderType
public interface LevelSet {
    /** The names of the states that are left. */
    List<String> states();

    /** The rates of those states, at the present values of the free parameters. */
    ParametricField field();

    /**
     * The level set at other values of the free parameters, on which the totals may depend. It costs next to nothing.
     *
     * @throws IllegalArgumentException unless there is one for each free parameter
     */
    LevelSet at(double... values);

    /** All states at a point of the level set. */
    double[] expand(double[] point);

    /** The states that are left, out of all. */
    double[] restrict(double[] state);

    /**
     * The derivative of {@link #expand}, with a row for each of all states. Its columns span the directions of the level set
     * but are not orthonormal, so lengths and angles are measured through it.
     */
    double[][] tangents();

    /** What was assumed about missing start values, and whether totals may have been missed. */
    List<String> doubts();
}
