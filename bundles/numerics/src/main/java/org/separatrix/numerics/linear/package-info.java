/** Dense linear algebra and eigenvalues in floating point. */
@NullMarked
package org.separatrix.numerics.linear;

import org.jspecify.annotations.NullMarked;
