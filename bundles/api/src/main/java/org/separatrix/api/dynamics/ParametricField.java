package org.separatrix.api.dynamics;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.integration.VectorField;

/**
 * A field f(t, y, p) at some values p of its free parameters, with exact derivatives by them. Parameters that are defined by
 * the free ones follow them. It is compiled once, so other values cost next to nothing. Immutable.
 */
@ProviderType
public interface ParametricField extends VectorField {
    /** The names of the free parameters, in the order of p. */
    List<String> parameters();

    /** Their values, which at first are the model's. */
    double[] values();

    /**
     * The field at other values.
     *
     * @throws IllegalArgumentException unless there is one for each free parameter
     */
    ParametricField at(double... values);

    /** Writes the derivative of f_i by p_k into {@code jacobian[i][k]}. */
    void parameterJacobian(double t, double[] y, double[][] jacobian);
}
