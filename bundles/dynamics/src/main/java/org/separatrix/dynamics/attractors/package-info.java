/** The cycles and outcomes of a model at given parameters, without pictures or exact algebra. */
@NullMarked
package org.separatrix.dynamics.attractors;

import org.jspecify.annotations.NullMarked;
