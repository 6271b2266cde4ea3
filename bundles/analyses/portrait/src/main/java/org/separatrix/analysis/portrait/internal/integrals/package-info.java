/** Invariant lines, level sets of first integrals, and the period function. */
@NullMarked
package org.separatrix.analysis.portrait.internal.integrals;

import org.jspecify.annotations.NullMarked;
