/** Dense linear algebra in doubles, as implicit integrators need it. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
