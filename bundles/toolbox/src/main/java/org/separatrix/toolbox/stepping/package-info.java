/** Parts of integrators: a tableau, the diagnosis of a stall, and a step for spans too short to integrate. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.stepping;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
