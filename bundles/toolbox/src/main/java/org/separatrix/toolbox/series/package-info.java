/** Truncated power series in several variables, and the Taylor expansion of formulas. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.series;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
