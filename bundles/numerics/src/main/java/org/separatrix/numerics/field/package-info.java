/** A model's rates as code, with their derivatives, charts and jumps. */
@NullMarked
package org.separatrix.numerics.field;

import org.jspecify.annotations.NullMarked;
