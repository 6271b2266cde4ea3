/** Integrators of many trajectories at once, for sweeps and basins. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.api.batch;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
