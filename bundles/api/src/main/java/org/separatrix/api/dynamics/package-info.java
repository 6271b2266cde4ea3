/** Typed answers about a model: its equilibria, cycles, branches, trajectories, fields and proved facts. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.api.dynamics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
