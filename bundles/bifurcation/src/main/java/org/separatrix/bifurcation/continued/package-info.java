/** Bifurcation curves by continuation in two parameters, started from diagrams along scan lines. */
@NullMarked
package org.separatrix.bifurcation.continued;

import org.jspecify.annotations.NullMarked;
