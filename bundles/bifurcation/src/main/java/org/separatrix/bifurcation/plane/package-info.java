/** Bifurcation curves in a plane of two parameters, and the points of codimension two on them. */
@NullMarked
package org.separatrix.bifurcation.plane;

import org.jspecify.annotations.NullMarked;
