/** Zeros of functions and of systems, in floating point. */
@NullMarked
package org.separatrix.numerics.roots;

import org.jspecify.annotations.NullMarked;
