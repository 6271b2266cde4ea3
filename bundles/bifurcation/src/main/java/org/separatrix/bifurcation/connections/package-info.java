/** The curves on which separatrices of a planar system close into loops, and so create or destroy a cycle. */
@NullMarked
package org.separatrix.bifurcation.connections;

import org.jspecify.annotations.NullMarked;
