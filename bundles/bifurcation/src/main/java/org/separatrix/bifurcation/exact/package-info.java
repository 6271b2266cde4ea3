/** The local bifurcation curves of a rational model, by elimination and a cylindrical decomposition of the box. */
@NullMarked
package org.separatrix.bifurcation.exact;

import org.jspecify.annotations.NullMarked;
