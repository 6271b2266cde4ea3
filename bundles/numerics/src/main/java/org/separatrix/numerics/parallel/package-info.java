/** The threads that compute for a run. */
@NullMarked
package org.separatrix.numerics.parallel;

import org.jspecify.annotations.NullMarked;
