/** Truncated power series in several variables, and the Taylor expansion of formulas. */
@NullMarked
package org.separatrix.toolbox.series;

import org.jspecify.annotations.NullMarked;
