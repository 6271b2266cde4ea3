/** Bifurcation diagrams: the branches of equilibria and cycles along a line of parameters, and the points on them. */
@NullMarked
package org.separatrix.bifurcation.diagram;

import org.jspecify.annotations.NullMarked;
