/** A model's rates as loops over many trajectories, for batch integrators. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.lanes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
